import type { Run } from './state.ts';

/** The run whose code is on the stack. It becomes the parent of whatever is fired. */
export let acting: Run | undefined;

/** Returns the run that was acting, for the caller to put back. */
export function actAs(run: Run | undefined): Run | undefined {
  const outer = acting;
  acting = run;
  return outer;
}
