import type { Key } from '../types/context.ts';
import { createQueue } from './queue.ts';
import { wakeIfIdle } from './settled.ts';
import type { Copy, Lane, Run } from './state.ts';

/** Finds or makes a lane. A run on the short path has none, and joins it here. */
export function laneFor(copy: Copy, key: Key | undefined): Lane {
  let lane = copy.lanes.get(key);
  if (!lane) {
    lane = {
      copy,
      key,
      running: new Set(),
      waiting: createQueue(),
      timers: undefined,
      overflowing: false,
    };
    copy.lanes.set(key, lane);
    copy.root.lanes.add(lane);
    const { shortRun } = copy;
    if (shortRun?.phase === 'running' && key === undefined) {
      shortRun.lane = lane;
      lane.running.add(shortRun);
    }
  }
  return lane;
}

export function laneOf(run: Run): Lane {
  return laneFor(run.copy, run.details?.key);
}

/** The lane of a key, or all of them, as they are now. */
export function lanesOf(copy: Copy, key: Key | undefined): Lane[] {
  if (copy.shortRun) laneFor(copy, undefined);
  if (key === undefined) return [...copy.lanes.values()];
  const lane = copy.lanes.get(key);
  return lane ? [lane] : [];
}

/** To be called after any change to a lane: an idle one is forgotten. */
export function laneChanged(lane: Lane): void {
  const { lanes, root } = lane.copy;
  const idle = !lane.running.size && !lane.waiting.size && !lane.timers?.size;
  if (idle && root.lanes.delete(lane)) {
    lanes.delete(lane.key);
    wakeIfIdle(root);
  }
  root.onLaneChange?.(lane);
}
