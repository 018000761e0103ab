// The one lifecycle: a task starts, and then returns, fails or is aborted.
import { actAs, onBehalfOf } from './acting.ts';
import { callFor } from './chains.ts';
import { isThenable } from './promises.ts';
import { detailsOf, reportFrom, reportOfRun } from './run.ts';
import { callAbortCallback, signalOf } from './signal.ts';
import type { AbortReason, Task } from './state.ts';
import { TaskPromise } from './task-promise.ts';
import { endTurn } from './turns.ts';
import { interruptWaits, leaveWaits } from './waits.ts';

function stop(task: Task, phase: 'aborting' | 'failing', reason: AbortReason): void {
  task.phase = phase;
  task.abortReason = reason;
  endTurn(task);
  // Its children have not failed, so they do roll back.
  task.branch?.prune(reason === 'failed' ? 'cancelled' : reason);
  const { details } = task;
  if (!details) return;
  const outer = actAs(task);
  try {
    interruptWaits(task);
    if (details.controller) signalOf(task);
    details.abortCallbacks?.forEach((callback) => callAbortCallback(task, callback));
  } finally {
    actAs(outer);
  }
  if (details.hasNoCodeLeft) markDone(task);
}

function endAsFailed(task: Task): void {
  if (task.phase !== 'failing') return;
  task.phase = 'over';
  task.onOutcome(task as never, 'errored', task.details!.failure!.error);
}

/** A run stays in its lane until its callbacks are done, so no newer one starts before them. */
export function abort(task: Task, reason: AbortReason): void {
  if (task.phase !== 'running') return endAsFailed(task);
  stop(task, 'aborting', reason);
  task.phase = 'over';
  task.branch?.windDown();
  task.onOutcome(task as never, 'aborted', reason);
}

function isWithin(task: Task | undefined, ancestor: Task): boolean {
  while (task && task !== ancestor) task = task.branch?.standIn;
  return !!task;
}

function reportLate(task: Task, error: unknown): void {
  // Tasks that await one promise all get its error. The first passes it on, to its ancestors.
  const first = task.run.details?.lastFailed;
  const isShared =
    first && error && error === first.details!.failure!.error && !isWithin(first, task);
  if (!isShared) reportFrom(task, error, 'handler');
  detailsOf(task).failure ??= { error };
}

/**
 * Ends a task with an error. A trigger's run reports it; a child, or a run in no lane, leaves that
 * to whatever started it.
 */
export function fail(task: Task, error: unknown): void {
  const { run } = task;
  if (task.phase !== 'running') return reportLate(task, error);
  if (task !== run) detailsOf(run).lastFailed = task;
  detailsOf(task).failure ??= { error };
  stop(task, 'failing', 'failed');
  if (task === run && run.lane) reportOfRun(run, error, 'handler');
  if (task.branch) task.branch.windDown(() => endAsFailed(task));
  else endAsFailed(task);
}

/** Nothing can await the task's promises any longer. */
function markDone(task: Task, thrown?: unknown): void {
  task.isDone = true;
  task.details?.unseenFailures?.forEach((report) => report(thrown));
}

function endAsReturned(task: Task, value: unknown): void {
  markDone(task);
  if (task.phase !== 'running') return;
  task.phase = 'ended';
  if (task.details) leaveWaits(task);
  task.onOutcome(task as never, 'fired', value);
}

/** Its children may yet await its promises. */
function endAfterBranch(task: Task, value: unknown): void {
  detailsOf(task).hasNoCodeLeft = true;
  task.branch!.windDown(() => endAsReturned(task, value));
}

function onReturn(task: Task, value: unknown): void {
  endTurn(task);
  if (task.branch && task.phase === 'running') endAfterBranch(task, value);
  else endAsReturned(task, value);
}

function onThrow(task: Task, error: unknown): void {
  fail(task, error);
  markDone(task, error);
}

function followPromise(task: Task, promise: PromiseLike<unknown>): void {
  const onValue = (value: unknown): void => onBehalfOf(task.run.fire, onReturn, task, value);
  const onError = (error: unknown): void => onBehalfOf(task.run.fire, onThrow, task, error);
  if (promise instanceof TaskPromise && promise.follow(task, onValue, onError)) {
    detailsOf(task).hasNoCodeLeft = true;
  } else Promise.resolve(promise).then(onValue, onError);
}

/** Calls a running task's code, and follows it to its outcome. */
export function execute<Context>(
  task: Task,
  code: (context: Context) => unknown,
  context: Context,
): void {
  const outer = actAs(task);
  let settle = onReturn;
  let result: unknown;
  try {
    result = callFor(task.run.fire, code, context);
    if (isThenable(result)) return followPromise(task, result);
  } catch (error) {
    result = error;
    settle = onThrow;
  } finally {
    actAs(outer);
  }
  settle(task, result);
}
