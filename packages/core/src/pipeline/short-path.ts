// Most triggers are synchronous and have no `when`, `key`, `debounce` or `cancelOn`. While such a
// copy is idle and unobserved, its runs skip the gates, get a lane only if they turn out to need
// one, and share one run object: what a run costs here is mostly what it allocates.
import { actionsView } from '../context/actions.ts';
import { Context } from '../context/context.ts';
import { createShortViews } from '../context/short-views.ts';
import { OWNER, type View } from '../context/view.ts';
import { createRun } from '../engine/run.ts';
import type { Copy, Fire, Run, ShortViews } from '../engine/state.ts';
import { wiringOf } from '../engine/wiring.ts';
import { follow, startWaiting } from './concurrency.ts';
import { callHandler } from './handler.ts';

function createIdleRun(copy: Copy): Run {
  return { ...createRun(copy, undefined!, 0), phase: 'ended' };
}

function prepareViews(copy: Copy, fire: Fire): ShortViews | undefined {
  const { when, key, debounce, cancelOn, events } = copy.config;
  const wiring = wiringOf(copy);
  if (when || key || debounce || cancelOn.length || wiring.missing) return;
  // The trigger may have been replaced while this event was going round.
  if (!events.includes(fire.name)) return;
  return (wiring.shortViews = createShortViews(wiring, createIdleRun(copy)));
}

/** Something refers to the run, so its object is not used again. */
function retire(run: Run, actions: View, promise: PromiseLike<unknown> | undefined): void {
  const { copy, wiring } = run;
  if (promise) {
    // It keeps its `conditions`; the copy takes the general path from now on.
    copy.goesAsync = true;
    copy.wiring = undefined;
    Object.setPrototypeOf(actions, actionsView({ [OWNER]: run }));
    follow(run, promise);
  } else {
    wiring.shortViews!.run = createIdleRun(copy);
  }
  copy.shortRun = undefined;
  if (run.lane) startWaiting(run.lane);
}

/** Runs the handler and returns true, unless the event must take the general path. */
export function tryShortPath(copy: Copy, fire: Fire): boolean {
  if (copy.goesAsync || fire.trace || copy.shortRun || copy.lanes.size) return false;
  if (!copy.enabled || copy.leaving) return false;
  const views = copy.wiring?.shortViews ?? prepareViews(copy, fire);
  if (!views) return false;

  const run = (copy.shortRun = views.run);
  run.id = ++copy.root.runCount;
  run.fire = fire;
  const actions = new views.Actions(run) as View;
  const promise = callHandler(run, new Context(actions, fire, views.conditions, actions));
  if (promise || run.details || run.lane) {
    retire(run, actions, promise);
  } else {
    run.id = 0;
    run.fire = copy.shortRun = undefined!;
  }
  return true;
}
