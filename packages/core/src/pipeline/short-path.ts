// Most triggers are synchronous and have no `when`, `key`, `debounce` or `cancelOn`. While such a
// copy is idle and unobserved, its runs skip the gates, get a lane only if they turn out to need
// one, and share one run object: what a run costs here is mostly what it allocates.
import { actionsView } from '../context/actions.ts';
import { Context } from '../context/context.ts';
import { createShortViews } from '../context/short-views.ts';
import { OWNER, type View } from '../context/view.ts';
import { complete, createRun } from '../engine/run.ts';
import type { Copy, Fire, Place, Run, ShortViews } from '../engine/state.ts';
import { wiringOf } from '../engine/wiring.ts';
import { follow, startWaiting } from './concurrency.ts';
import { callHandler } from './handler.ts';

/** Opens the short path if the copy and this fire may take it. See `Copy.shortPath`. */
export function openShortPath(copy: Copy, fire: Fire): ShortViews | undefined {
  if (copy.generalOnly || fire.trace || copy.root.observed) return;
  if (copy.lanes.size || copy.shortRun?.inHandler) return;
  const { when, key, debounce, cancelOn } = copy.config;
  if (when || key || debounce || cancelOn.length || !copy.enabled || copy.leaving) return;
  const wiring = wiringOf(copy);
  if (wiring.missing) return;

  const views = (wiring.shortViews ??= createShortViews(wiring));
  if (!views) return;
  views.run = copy.shortRun = createRun(copy, fire, 0);
  views.run.phase = 'running';
  return (copy.shortPath = views);
}

/** For when a runtime starts to be observed. Its routes list the copies of its instances too. */
export function closeShortPaths(top: Place): void {
  for (const { all } of top.routes.values()) {
    for (const receiver of all) if ('shortPath' in receiver) receiver.shortPath = undefined;
  }
}

/** Takes a run off the short path, so that its object is not used again. */
function retire(run: Run, actions: View, promise: PromiseLike<unknown> | undefined): void {
  const { copy } = run;
  copy.shortPath = undefined;
  if (promise) {
    // It keeps its `conditions`; the copy takes the general path from now on.
    copy.generalOnly = true;
    Object.setPrototypeOf(actions, actionsView({ [OWNER]: run }));
    follow(run, promise);
  } else {
    complete(run);
  }
  run.inHandler = false;
  copy.shortRun = undefined;
  // Let go of the run, and so of its payload.
  if (promise) copy.wiring = undefined;
  else run.wiring.shortViews!.run = undefined;
  if (run.lane) startWaiting(run.lane);
}

export function takeShortPath(views: ShortViews, fire: Fire): void {
  const run = views.run!;
  run.id = ++run.copy.root.runCount;
  run.fire = fire;
  const actions = new views.Actions(run) as View;
  const promise = callHandler(run, new Context(actions, fire, views.conditions, actions));
  // The path closes under a run that gets a lane, or whose ports change.
  if (promise || run.details || !run.copy.shortPath) return retire(run, actions, promise);
  run.inHandler = false;
  run.fire = undefined!;
}
