// A store's action can be reduced while it is still on its way to the triggers. If it is going to
// cancel a run, the store must get nothing more from that run meanwhile.
import { eventOf } from '../engine/fire.ts';
import { scheduledAfter } from '../engine/scheduler.ts';
import { allowsStaleActions } from '../engine/signal.ts';
import type { Copy, Fire, Run, Task } from '../engine/state.ts';

interface DueCancels {
  /** The serial number of the latest fire that has been looked at. */
  readonly checkedThrough: number;
  readonly fires: readonly Fire[];
}

const known = new WeakMap<Copy, DueCancels>();

function willCancel({ config }: Copy, fire: Fire): boolean {
  return config.cancelOn.includes(fire.name) || !!config.dialect?.willCancel(fire);
}

function cancelsDueAt(copy: Copy): readonly Fire[] {
  const { delivered, scheduled } = copy.engine;
  const { checkedThrough = 0, fires: earlier = [] } = known.get(copy) ?? {};
  const fires = [
    ...earlier.filter((fire) => fire.serial > delivered),
    ...scheduledAfter(copy.engine, Math.max(checkedThrough, delivered)).filter(
      (fire) => !fire.place.parent && willCancel(copy, fire),
    ),
  ];
  known.set(copy, { checkedThrough: scheduled, fires });
  return fires;
}

function cancelsLaneOf({ copy, key }: Run, fire: Fire): boolean {
  try {
    return [undefined, key].includes(copy.config.cancelKey?.(eventOf(fire)));
  } catch {
    // It fails again on delivery, where it is reported and cancels nothing.
    return false;
  }
}

export function isAboutToBeCancelled({ run, phase, branch }: Task): boolean {
  const { copy, details } = run;
  const { engine, config } = copy;
  if (engine.delivered === engine.scheduled || phase !== 'running' || branch?.isCleanUp)
    return false;
  if (!config.cancelOn.length && !config.dialect?.matches) return false;
  // A run that an earlier action has just started or woken has its turn first.
  if (run.inHandler || (details?.wokenBy ?? 0) > engine.delivered) return false;
  if (allowsStaleActions(copy)) return false;
  return cancelsDueAt(copy).some(
    (fire) =>
      fire.serial > run.fire.serial &&
      fire.cascade?.parentRunId !== `${run.id}` &&
      cancelsLaneOf(run, fire),
  );
}
