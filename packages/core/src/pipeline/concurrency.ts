import { createContext } from '../context/context.ts';
import { announceStart, noteQueued } from '../engine/records.ts';
import { abort } from '../engine/abort.ts';
import { originOf, report, triggerError } from '../engine/errors.ts';
import { laneChanged, laneOf } from '../engine/lanes.ts';
import { append, remove } from '../engine/run-list.ts';
import { complete, detailsOf, fail, outcomeOf, skip } from '../engine/run.ts';
import type { Lane, Run } from '../engine/state.ts';
import { setTimer } from '../engine/timers.ts';
import { wiringOf } from '../engine/wiring.ts';
import { callHandler } from './handler.ts';

/** Takes the providers of this moment, and returns the skip reason if the run cannot start. */
export function obstacleTo(run: Run): string | undefined {
  const { copy } = run;
  if (copy.closed && !run.details?.survives) return copy.closed;
  if (!copy.enabled) return 'disabled';
  if (!copy.config.events.includes(run.fire.name)) return 'trigger-replaced';
  return (run.wiring = wiringOf(copy)).missing;
}

function reportLimit(run: Run, source: 'timeout' | 'queue', problem: string): void {
  const error = triggerError(run.copy.config.id, problem);
  if (source === 'timeout') error.name = 'TimeoutError';
  report(run.copy.root, error, { ...originOf(run), source });
}

function limitTime(run: Run, lane: Lane, timeout: number): void {
  const onDue = (): void => {
    abort(run, 'timeout');
    reportLimit(run, 'timeout', `a run exceeded its timeout of ${timeout} ms`);
    startWaiting(lane);
  };
  const clear = setTimer({ run, onDue }, timeout)!;
  (detailsOf(run).onEnd ??= new Set()).add(clear);
}

/** Holds the run in its lane until its promise settles. */
export function follow(run: Run, promise: PromiseLike<unknown>): void {
  if (run.phase === 'running') {
    const lane = run.lane ?? laneOf(run);
    const { timeout } = run.copy.config;
    if (timeout !== undefined) limitTime(run, lane, timeout);
  }
  const finish = (): void => {
    if (run.phase !== 'running') return;
    complete(run);
    startWaiting(run.lane!);
  };
  Promise.resolve(promise).then(finish, (error) => {
    fail(run, error, 'handler');
    finish();
  });
}

function start(run: Run, lane: Lane): void {
  run.lane = lane;
  run.phase = 'running';
  append(lane.running, run);
  if (run.copy.root.observed) announceStart(run);
  // Middleware may have cancelled it.
  if (run.phase !== 'running') return;
  const promise = callHandler(run, createContext(run));
  if (promise) follow(run, promise);
  else complete(run);
  run.inHandler = false;
}

/** A loop, not recursion: any number of instant runs may wait behind a slow one. */
export function startWaiting(lane: Lane): void {
  const { copy, running, waiting } = lane;
  while (waiting.first && running.size < copy.config.parallel && !lane.cancelling) {
    const run = remove(waiting, waiting.first);
    const obstacle = obstacleTo(run);
    if (obstacle) skip(run, obstacle);
    else if (copy.root.tracing) copy.root.tracing.surround(run, lane, start);
    else start(run, lane);
  }
  if (!waiting.size) lane.overflowing = false;
  laneChanged(lane);
}

function blockerIn({ running, waiting }: Lane): Run | undefined {
  return running.first?.phase === 'running' ? running.first : waiting.first;
}

/** Applies the trigger's concurrency strategy to a run that has passed every other gate. */
export function enterLane(run: Run): void {
  const { config, leaving } = run.copy;
  const { concurrency } = config;
  const lane = laneOf(run);
  const { running, waiting } = lane;
  const busy = running.size >= config.parallel;

  const blocker = (concurrency === 'exhaust' || concurrency === 'take-first') && blockerIn(lane);
  if (blocker) {
    if (run.fire.trace?.tracker) detailsOf(run).blockedBy = outcomeOf(blocker);
    return skip(run, `concurrency-${concurrency}`);
  }
  if (concurrency === 'queue' && busy && waiting.size >= config.maxQueued) {
    const reported = lane.overflowing;
    lane.overflowing = true;
    if (!reported) reportLimit(run, 'queue', `its queue is full (maxQueued: ${config.maxQueued})`);
    return skip(run, 'queue-full');
  }

  if (leaving) detailsOf(run).survives = true;
  const supersedes = concurrency === 'take-latest';
  // What `when` has read may be out of date by the time the handler starts.
  if (busy) run.reads = undefined;
  if (busy && !supersedes) noteQueued(run);
  // Queue first: abort callbacks and listeners below may fire a still newer event, or cancel.
  append(waiting, run);
  if (supersedes || concurrency === 'queue-latest') {
    const reason = supersedes ? 'superseded-by-latest' : 'concurrency-queue-latest';
    while (waiting.size > 1) skip(remove(waiting, waiting.first!), reason);
  }
  if (supersedes && running.first && run.phase === 'waiting') {
    abort(running.first, 'superseded-by-latest');
  }
  startWaiting(lane);
}
