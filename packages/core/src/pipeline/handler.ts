import type { Context } from '../context/context.ts';
import { actAs } from '../engine/acting.ts';
import { isThenable } from '../engine/promises.ts';
import { fail } from '../engine/run.ts';
import type { Run } from '../engine/state.ts';

/** Calls the handler, and returns its promise if it has one. The caller resets `inHandler`. */
export function callHandler(run: Run, context: Context): PromiseLike<unknown> | undefined {
  const { handler } = run.copy.config;
  const outer = actAs(run);
  run.inHandler = true;
  try {
    const result = handler(context as never);
    if (isThenable(result)) return result;
  } catch (error) {
    fail(run, error, 'handler');
  } finally {
    actAs(outer);
  }
}
