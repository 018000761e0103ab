import { createContext } from '../context/context.ts';
import { createShortViews, keepShortViews } from '../context/short-views.ts';
import { actAs } from '../engine/acting.ts';
import { notify } from '../engine/errors.ts';
import { isThenable } from '../engine/promises.ts';
import { metaOf } from '../engine/records.ts';
import { complete, detailsOf, fail } from '../engine/run.ts';
import type { Run } from '../engine/state.ts';

function announceStart(run: Run): void {
  const { root } = run.copy;
  const details = detailsOf(run);
  details.startedAt = root.clock.now();
  details.executedActions = [];
  if (!root.middleware.length) return;
  const { name: eventName, payload } = run.event;
  notify(run, 'onRunStart', { ...metaOf(run), eventName, payload });
}

/** Calls the handler, and returns its promise if it has one. Otherwise the run has ended. */
export function callHandler(run: Run): PromiseLike<unknown> | undefined {
  const { copy, wiring } = run;
  const { handler } = copy.config;
  run.phase = 'running';
  if (copy.root.observed) {
    announceStart(run);
    // Middleware may have cancelled it.
    if (run.phase !== 'running') return;
  }

  const views =
    copy.shortRun === run && !copy.goesAsync
      ? (wiring.shortViews ?? createShortViews(copy, wiring))
      : undefined;
  const context = views
    ? createContext(run, views.conditions, new views.Actions(run))
    : createContext(run);

  let promise: PromiseLike<unknown> | undefined;
  const outer = actAs(run);
  run.inHandler = true;
  try {
    const result = handler(context);
    if (isThenable(result)) promise = result;
  } catch (error) {
    fail(run, error, 'handler');
  }
  actAs(outer);

  if (!promise) complete(run);
  else if (views) {
    copy.goesAsync = true;
    keepShortViews(run, views, context.actions);
  }
  run.inHandler = false;
  return promise;
}
