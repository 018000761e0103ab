import { contextOf } from '../context/context.ts';
import { startTimer } from '../engine/clock.ts';
import { reportLimit } from '../engine/errors.ts';
import { laneChanged, laneOf } from '../engine/lanes.ts';
import { append, remove } from '../engine/list.ts';
import { announceStart } from '../engine/records.ts';
import { detailsOf, endRun, forgetReads, onEnd, outcomeOf, skip } from '../engine/run.ts';
import type { Lane, Run } from '../engine/state.ts';
import { abort, execute } from '../engine/task.ts';
import { wiringOf } from '../engine/wiring.ts';
import type { RunStatus } from '../types/records.ts';

/** Takes the providers of this moment, and returns the skip reason if the run cannot start. */
export function obstacleTo(run: Run): string | undefined {
  const { copy } = run;
  if (copy.closedAs && !run.details?.survives) return copy.closedAs;
  if (!copy.enabled) return 'disabled';
  const { events, dialect } = copy.config;
  if (!events.includes(run.fire.name) && !dialect?.matches) return 'trigger-replaced';
  return (run.wiring = wiringOf(copy)).unmet;
}

export function onRunOutcome(run: Run, status: RunStatus, result: unknown): void {
  if (status === 'aborted') return endRun(run, status, result as string);
  endRun(run, run.details?.failure ? 'errored' : 'fired');
  // Whoever started or aborted it sees to the next run itself.
  if (!run.inHandler) startWaiting(run.lane!);
}

function limitTime(run: Run, timeout: number): void {
  const stopTimer = startTimer(run.copy.engine.clock, timeout, () => {
    abort(run, 'timeout');
    reportLimit(run, 'timeout', `a run exceeded its timeout of ${timeout} ms`);
    startWaiting(run.lane!);
  });
  onEnd(run, stopTimer);
}

function callHandler(run: Run, lane: Lane): void {
  const { handler, timeout } = run.copy.config;
  run.lane = lane;
  run.phase = 'running';
  append(lane.running, run);
  if (run.copy.engine.observed) announceStart(run);
  // Middleware may have cancelled it.
  if (run.phase !== 'running') return;
  run.inHandler = true;
  execute(run, handler, contextOf(run) as never);
  run.inHandler = false;
  if (timeout !== undefined && run.phase === 'running') limitTime(run, timeout);
}

function start(run: Run, lane: Lane): void {
  const { tracing } = run.copy.engine;
  if (tracing) tracing.traceStart(run, lane, callHandler);
  else callHandler(run, lane);
}

function hasRoom({ copy, running, cancelling }: Lane): boolean {
  return running.size < copy.config.parallel && !cancelling;
}

/** A loop, not recursion: any number of instant runs may wait behind a slow one. */
export function startWaiting(lane: Lane): void {
  const { waiting } = lane;
  while (waiting.first && hasRoom(lane)) {
    const run = remove(waiting, waiting.first);
    const obstacle = obstacleTo(run);
    if (obstacle) skip(run, obstacle);
    else start(run, lane);
  }
  if (!waiting.size) lane.overflowing = false;
  laneChanged(lane);
}

function blockerIn({ running, waiting }: Lane): Run | undefined {
  return running.first && running.first.phase !== 'aborting' ? running.first : waiting.first;
}

function refuseAsFull(run: Run, lane: Lane): void {
  if (!lane.overflowing) {
    lane.overflowing = true;
    reportLimit(run, 'queue', `its queue is full (maxQueued: ${run.copy.config.maxQueued})`);
  }
  skip(run, 'queue-full');
}

/** Applies the trigger's concurrency strategy to a run that cannot start at once. */
function contend(run: Run, lane: Lane): void {
  const { concurrency, parallel, maxQueued } = run.copy.config;
  const { running, waiting } = lane;

  const blocker = (concurrency === 'exhaust' || concurrency === 'take-first') && blockerIn(lane);
  if (blocker) {
    if (run.fire.awaiter) detailsOf(run).blockedBy = outcomeOf(blocker);
    return skip(run, `concurrency-${concurrency}`);
  }
  if (concurrency === 'queue' && running.size >= parallel && waiting.size >= maxQueued) {
    return refuseAsFull(run, lane);
  }

  forgetReads(run);
  // Queue first: abort callbacks and listeners below may fire a still newer event, or cancel.
  append(waiting, run);
  const supersedes = concurrency === 'take-latest';
  if (supersedes || concurrency === 'queue-latest') {
    const reason = supersedes ? 'superseded-by-latest' : 'concurrency-queue-latest';
    while (waiting.size > 1) skip(remove(waiting, waiting.first!), reason);
  }
  if (supersedes && running.first && run.phase === 'waiting') {
    abort(running.first, 'superseded-by-latest');
  }
}

/** Starts, queues or skips a run that has passed every other gate. */
export function enterLane(run: Run): void {
  const lane = laneOf(run);
  if (run.copy.leaving) detailsOf(run).survives = true;
  if (hasRoom(lane) && !lane.waiting.size) start(run, lane);
  else contend(run, lane);
  startWaiting(lane);
}
