import { createFire } from '../engine/backlog.ts';
import { createRun, retain } from '../engine/run.ts';
import type { FiredEvent, Run } from '../engine/state.ts';

// Symbols, because every string is free to name a condition or an action.
export const OWNER: unique symbol = Symbol();
export const RUN_ID: unique symbol = Symbol();

/** What stands behind a proxy in a handler's context. */
export interface View {
  [OWNER]: Run;
}

/** A handler's context. The short path reuses its run object, so this notes which run that was. */
export interface RunView extends View {
  readonly [RUN_ID]: number;
  readonly event: FiredEvent;
}

/** The context's run, to keep. If its object has been reused, an ended run stands in for it. */
export function runOf(view: RunView): Run {
  const { copy, id } = view[OWNER];
  if (id !== view[RUN_ID]) {
    const address = { place: copy.place, name: view.event.name };
    view[OWNER] = createRun(
      copy,
      createFire(address, undefined, copy.root.delivering),
      view[RUN_ID],
    );
    view[OWNER].phase = 'ended';
  }
  return retain(view[OWNER]);
}
