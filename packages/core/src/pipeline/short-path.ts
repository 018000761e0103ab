// Most triggers are synchronous and have no `when`, `key`, `debounce` or `cancelOn`. While such a
// copy is idle and unobserved, its runs skip the gates, get a lane only if they turn out to need
// one, and share one run object: what a run costs here is mostly what it allocates.
import { actionsView } from '../context/actions.ts';
import { Context } from '../context/context.ts';
import { createShortViews } from '../context/short-views.ts';
import { createView } from '../context/view.ts';
import { createFire } from '../engine/backlog.ts';
import type { Writable } from '../engine/records.ts';
import { complete, createRun } from '../engine/run.ts';
import { IDLE, type Copy, type Run } from '../engine/state.ts';
import { wiringOf } from '../engine/wiring.ts';
import { follow, startWaiting } from './concurrency.ts';
import { callHandler } from './handler.ts';

/** Returns the run object to use, if the copy may take the short path. */
function openShortPath(copy: Copy): Run | undefined {
  const { config } = copy;
  if (copy.generalOnly || config.isGated || config.cancelOn.length) return;
  if (!copy.enabled || copy.leaving || copy.lanes.size) return;
  const wiring = wiringOf(copy);
  if (wiring.missing) return;

  const views = (wiring.shortViews ??= createShortViews(wiring));
  if (!views) return;
  const run = createRun(copy, createFire({ place: copy.place, name: '' }, undefined, 0), IDLE);
  run.phase = 'running';
  run.shortPath = views;
  return (views.run = copy.shortRun = run);
}

/** Returns whether the event could take the short path. */
export function takeShortPath(copy: Copy, name: string, payload: unknown, serial: number): boolean {
  if (copy.root.observed) return false;
  const run = copy.shortRun ?? openShortPath(copy);
  if (run === undefined || run.id !== IDLE) return false;
  const fire: Writable<Run['fire']> = run.fire;
  const { Actions, conditions } = run.shortPath!;
  run.id = ++copy.root.runCount;
  fire.name = name;
  fire.serial = serial;

  const view = createView(run);
  const actions = new Actions(view);
  const promise = callHandler(run, new Context(view, { name, payload }, conditions, actions));

  // The path closes under a run that gets a lane, or whose ports change.
  if (promise === undefined && run.details === undefined && run.shortPath !== undefined) {
    run.id = IDLE;
    run.inHandler = false;
    return true;
  }

  // The run goes on, has been kept, or has old ports: its object is not used again.
  fire.payload = payload;
  run.shortPath = undefined;
  if (promise) {
    // It keeps its `conditions`; the copy takes the general path from now on.
    copy.generalOnly = true;
    Reflect.setPrototypeOf(actions, actionsView(run));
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
