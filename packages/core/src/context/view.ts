import { createRun, retain } from '../engine/run.ts';
import type { Fire, Run } from '../engine/state.ts';

// Symbols, because every string is free to name a condition or an action.
export const OWNER: unique symbol = Symbol();
export const RUN_ID: unique symbol = Symbol();
export const FIRE: unique symbol = Symbol();

/** What stands behind a handler's context. */
export interface View {
  [OWNER]: Run;
  // The short path reuses its run object, so its views also note which run that was.
  readonly [RUN_ID]?: number;
  readonly [FIRE]?: Fire;
}

/** The view's run, to keep. If its object has been reused, an ended run stands in for it. */
export function runOf(view: View): Run {
  const run = view[OWNER];
  const fire = view[FIRE];
  if (!fire) return run;
  if (fire !== run.fire) {
    view[OWNER] = createRun(run.copy, fire, view[RUN_ID]!);
    view[OWNER].phase = 'ended';
  }
  return retain(view[OWNER]);
}
