import { laneChanged, laneOf } from './lanes.ts';
import type { Lane, Run, Timer } from './state.ts';

/** The id of the timer that holds a lane's debounced event. */
export const DEBOUNCED_EVENT = 'event';

/** Platforms fire a longer timer at once. */
export const LONGEST_DELAY = 2 ** 31 - 1;

export function findTimer(run: Run, id: unknown): Timer | undefined {
  return run.copy.lanes.get(run.details?.key)?.timers?.get(id);
}

function takeTimer(lane: Lane, id: unknown): Timer | undefined {
  const timer = lane.timers?.get(id);
  if (timer) {
    lane.timers!.delete(id);
    lane.copy.root.clock.clearTimeout(timer.handle);
  }
  return timer;
}

/** The timer leaves its lane first, so that its callback may set a new one under the same id. */
export function fireTimer(lane: Lane, id: unknown): void {
  takeTimer(lane, id)?.onDue();
  laneChanged(lane);
}

export function dropTimer(lane: Lane, id: unknown, reason: string): void {
  takeTimer(lane, id)?.onDrop?.(reason);
}

/**
 * Sets a timer in its run's lane, in place of any with the same id.
 * Returns the function that clears it.
 */
export function setTimer(timer: Timer, ms: number, id: unknown = timer): (() => void) | undefined {
  const { run } = timer;
  const { closed, root } = run.copy;
  if (closed && run.phase !== 'running') {
    timer.onDrop?.(closed);
    return;
  }
  const lane = laneOf(run);
  const replaced = takeTimer(lane, id);
  timer.handle = root.clock.setTimeout(() => fireTimer(lane, id), Math.min(ms, LONGEST_DELAY));
  (lane.timers ??= new Map()).set(id, timer);
  replaced?.onDrop?.('debounced');
  laneChanged(lane);
  return () => {
    if (takeTimer(lane, id)) laneChanged(lane);
  };
}

/** Restarts the timer of a burst, but never past `maxWait` from the burst's start. */
export function debounce(timer: Timer, id: string, ms: number, maxWait = Infinity): void {
  const now = timer.run.copy.root.clock.now();
  timer.flushable = true;
  timer.deadline = findTimer(timer.run, id)?.deadline ?? now + maxWait;
  setTimer(timer, Math.max(0, Math.min(ms, timer.deadline - now)), id);
}
