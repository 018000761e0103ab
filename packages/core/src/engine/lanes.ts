import type { Key } from '../types/context.ts';
import { append, createRunList } from './run-list.ts';
import { wakeIfIdle } from './settled.ts';
import { IDLE, type Copy, type Lane, type Run } from './state.ts';
import { closeShortPath } from './wiring.ts';

/** The run in flight on the short path, if there is one. */
export function shortRunOf({ shortRun }: Copy): Run | undefined {
  return shortRun?.phase === 'running' && shortRun.id !== IDLE ? shortRun : undefined;
}

/** Finds or makes a lane. A run on the short path has none, and joins it here. */
function laneFor(copy: Copy, key: Key | undefined): Lane {
  let lane = copy.lastLane;
  if (!lane || lane.key !== key) lane = copy.lanes.get(key);
  if (!lane) {
    lane = {
      copy,
      key,
      running: createRunList(),
      waiting: createRunList(),
      timers: undefined,
      cancelling: 0,
      overflowing: false,
    };
    copy.lanes.set(key, lane);
    copy.root.lanes.add(lane);
    closeShortPath(copy);
    const shortRun = key === undefined && shortRunOf(copy);
    if (shortRun) {
      shortRun.lane = lane;
      append(lane.running, shortRun);
    }
  }
  return (copy.lastLane = lane);
}

export function laneOf(run: Run): Lane {
  return laneFor(run.copy, run.details?.key);
}

/** The lane of a key, or all of them, as they are now. */
export function lanesOf(copy: Copy, key: Key | undefined): Lane[] {
  if (shortRunOf(copy)) laneFor(copy, undefined);
  if (key === undefined) return [...copy.lanes.values()];
  const lane = copy.lanes.get(key);
  return lane ? [lane] : [];
}

/** To be called after any change to a lane: an idle one is forgotten. */
export function laneChanged(lane: Lane): void {
  const { lanes, root } = lane.copy;
  const busy = lane.running.size || lane.waiting.size || lane.timers?.size || lane.cancelling;
  if (!busy && root.lanes.delete(lane)) {
    lanes.delete(lane.key);
    lane.copy.lastLane = undefined;
    wakeIfIdle(root);
  }
  root.onLaneChange?.(lane);
}
