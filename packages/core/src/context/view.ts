import { createFire } from '../engine/backlog.ts';
import { createRun, retain } from '../engine/run.ts';
import type { Run, View } from '../engine/state.ts';

// A symbol, because every string is free to name a condition or an action.
export const OWNER: unique symbol = Symbol();

/** What stands behind the proxies in a handler's context. */
export interface Target {
  readonly [OWNER]: Run;
}

export function createView(run: Run): View {
  return { run, runId: run.id, eventName: run.fire.name, serial: run.fire.serial };
}

/** The view's run, to keep. If its object has been reused, an ended run stands in for it. */
export function runOf(view: View): Run {
  const { copy, id } = view.run;
  if (id !== view.runId) {
    const address = { place: copy.place, name: view.eventName };
    view.run = createRun(copy, createFire(address, undefined, view.serial), view.runId);
    view.run.phase = 'ended';
  }
  return retain(view.run);
}
