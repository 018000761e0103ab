// Most triggers are synchronous and have no `when`, `key`, `debounce` or `cancelOn`. While such a
// copy is idle and unobserved, its runs skip the gates, get a lane only if they turn out to need
// one, and share one run object: what a run costs here is mostly what it allocates.
import { actionsView } from '../context/actions.ts';
import { Context } from '../context/context.ts';
import { createShortViews } from '../context/short-views.ts';
import { createView } from '../context/view.ts';
import { actAs } from '../engine/acting.ts';
import { createFire } from '../engine/backlog.ts';
import { isThenable } from '../engine/promises.ts';
import type { Writable } from '../engine/records.ts';
import { complete, createRun, fail } from '../engine/run.ts';
import { IDLE, type Copy, type Place, type Run } from '../engine/state.ts';
import { closeShortPath, wiringOf } from '../engine/wiring.ts';
import { follow, startWaiting } from './concurrency.ts';

/** Returns the run object to use, if the copy may take the short path. */
function openShortPath(copy: Copy): Run | undefined {
  const { config } = copy;
  if (copy.generalOnly || copy.root.observed) return;
  if (config.isGated || config.cancelOn.length || !copy.enabled || copy.leaving) return;
  if (copy.lanes.size) return;
  const wiring = wiringOf(copy);
  if (wiring.missing) return;

  const views = (wiring.shortViews ??= createShortViews(wiring));
  if (!views) return;
  const run = createRun(copy, createFire({ place: copy.place, name: '' }, undefined, 0), IDLE);
  run.phase = 'running';
  run.inHandler = true;
  run.shortPath = views;
  return (views.run = copy.shortRun = run);
}

/** For when a runtime starts to be observed. Its routes list the copies of its instances too. */
export function closeShortPaths(top: Place): void {
  for (const { all } of top.routes.values()) {
    for (const receiver of all) if ('shortRun' in receiver) closeShortPath(receiver as Copy);
  }
}

/** Returns whether the event could take the short path. */
export function takeShortPath(copy: Copy, name: string, payload: unknown, serial: number): boolean {
  const run = copy.shortRun ?? openShortPath(copy);
  if (run === undefined || run.id !== IDLE) return false;
  const fire: Writable<Run['fire']> = run.fire;
  const { Actions, conditions } = run.shortPath!;
  const { handler } = copy.config;
  run.id = ++copy.root.runCount;
  fire.name = name;
  fire.serial = serial;

  const view = createView(run);
  const actions = new Actions(view);
  const outer = actAs(run);
  let promise: PromiseLike<unknown> | undefined;
  try {
    const result = handler(new Context(view, { name, payload }, conditions, actions) as never);
    if (isThenable(result)) promise = result;
  } catch (error) {
    fail(run, error, 'handler');
  } finally {
    actAs(outer);
  }

  // The path closes under a run that gets a lane, or whose ports change.
  if (promise === undefined && run.details === undefined && run.shortPath !== undefined) {
    run.id = IDLE;
    return true;
  }

  // Something has kept this run, so its object is not used again.
  fire.payload = payload;
  run.shortPath = undefined;
  if (promise) {
    // It keeps its `conditions`; the copy takes the general path from now on.
    copy.generalOnly = true;
    Object.setPrototypeOf(actions, actionsView(view));
    follow(run, promise);
    copy.wiring = undefined;
  } else {
    complete(run);
    run.wiring.shortViews!.run = undefined;
  }
  run.inHandler = false;
  copy.shortRun = undefined;
  if (run.lane) startWaiting(run.lane);
  return true;
}
