import type { Context } from '../context/context.ts';
import { actAs } from '../engine/acting.ts';
import { isThenable } from '../engine/promises.ts';
import { complete, fail } from '../engine/run.ts';
import type { Run } from '../engine/state.ts';

/** Calls the handler, and returns its promise if it has one. Otherwise the run has ended. */
export function callHandler(run: Run, context: Context): PromiseLike<unknown> | undefined {
  const { handler } = run.copy.config;
  let promise: PromiseLike<unknown> | undefined;
  const outer = actAs(run);
  run.phase = 'running';
  run.inHandler = true;
  try {
    const result = handler(context as never);
    if (isThenable(result)) promise = result;
  } catch (error) {
    fail(run, error, 'handler');
  }
  actAs(outer);
  if (!promise) complete(run);
  run.inHandler = false;
  return promise;
}
