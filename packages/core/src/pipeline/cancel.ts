import { abort } from '../engine/abort.ts';
import { lanesOf } from '../engine/lanes.ts';
import { push, shift } from '../engine/queue.ts';
import { skip } from '../engine/run.ts';
import type { AbortReason, Copy, Lane, Run } from '../engine/state.ts';
import { dropTimer } from '../engine/timers.ts';
import type { Key } from '../types/context.ts';
import { startWaiting } from './concurrency.ts';

export function cancelLane(lane: Lane, reason: AbortReason): void {
  const isSpared = (run: Run): unknown =>
    reason === 'scope-closed' && run.details?.survives && run.phase !== 'ended';

  // Empty the queue before users' code runs, so that none of it can start in a freed slot.
  const dropped: Run[] = [];
  for (let count = lane.waiting.size; count; count--) {
    const run = shift(lane.waiting);
    if (isSpared(run)) push(lane.waiting, run);
    else dropped.push(run);
  }
  for (const run of [...lane.running]) if (!isSpared(run)) abort(run, reason);
  for (const run of dropped) skip(run, reason);
  // Timers go last, with any that an abort callback has set.
  for (const [id, { run }] of [...(lane.timers ?? [])]) {
    if (!isSpared(run)) dropTimer(lane, id, reason);
  }
  startWaiting(lane);
}

export function cancel(copy: Copy, reason: AbortReason, key?: Key): void {
  for (const lane of lanesOf(copy, key)) cancelLane(lane, reason);
}
