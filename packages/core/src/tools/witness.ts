import type { Fire, Run } from '../engine/state.ts';
import type { Middleware } from '../types/middleware.ts';
import { tracingHooks, WITNESS } from './tracing.ts';
import {
  triggersDisturbedBy,
  viewOfFire,
  viewOfRun,
  type FireView,
  type RunView,
} from './views.ts';

/** Sees what middleware cannot. It must not throw. */
interface Witness {
  /** `disturbed` has the ids of the triggers whose runs the fire may cancel or wake. */
  onFire(fire: FireView, disturbed: readonly string[]): void;
  /** Once for each run, before its record and before any middleware hears of it. */
  onArrival(run: RunView): void;
}

export function withWitness(middleware: Middleware, witness: Witness): Middleware {
  const known = new WeakSet<Run>();
  const hooks = {
    onFire: (fire: Fire) => witness.onFire(viewOfFire(fire), triggersDisturbedBy(fire)),
    onHook(run: Run, hook: string): void {
      const mayBeFirst = hook === 'onBeforeMatch' || hook === 'onSkip' || hook === 'onRunStart';
      if (!mayBeFirst || known.has(run)) return;
      known.add(run);
      witness.onArrival(viewOfRun(run));
    },
  };
  return Object.assign({ tracingHooks, [WITNESS]: hooks }, middleware);
}
