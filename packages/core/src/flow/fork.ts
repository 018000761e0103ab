import { reportOfRun } from '../engine/run.ts';
import { createAbortError } from '../engine/signal.ts';
import type { Wait } from '../engine/state.ts';
import { abort, fail } from '../engine/task.ts';
import { inheritTurn } from '../engine/turns.ts';
import { rejectWait, resolveWait, startWait } from '../engine/waits.ts';
import type { FlowContext, FlowTask, Fork } from '../types/flow.ts';
import type { Uninferred } from '../types/uninferred.ts';
import { callerWithin, expectTask, parentTaskOf, taskOf } from './arguments.ts';
import { createChild, startTask, type OnOutcome } from './children.ts';

/**
 * Starts a task beside the caller, which stays in flight until the task has ended and fails if it
 * fails. A `background` task is cancelled when all else in its parent has ended.
 */
export function fork<Context extends FlowContext, Value>(
  context: Context,
  task: FlowTask<Uninferred<Context>, Value>,
  options?: { readonly background?: boolean },
): Fork<Awaited<Value>> {
  const parent = parentTaskOf(context, 'fork');
  expectTask(task, parent, 'fork');
  parent.branch?.onMove();
  let joins: Set<Wait> | undefined;
  let answer: ((wait: Wait) => void) | undefined;

  const onOutcome: OnOutcome = (status, result) => {
    answer = (wait) => {
      if (status === 'fired') resolveWait(wait, result);
      else rejectWait(wait, createAbortError('cancelled'));
    };
    if (status === 'errored' && parent.phase === 'running') fail(parent, result);
    else if (status === 'errored' && result !== parent.details?.failure?.error) {
      reportOfRun(parent.run, result, 'handler');
    }
    // A task that is being aborted gets its own reason.
    for (const wait of joins ?? []) {
      if (wait.task.abortReason) continue;
      answer(wait);
      inheritTurn(wait.task);
    }
  };
  const child = parent.abortReason
    ? undefined
    : createChild(parent, onOutcome, options?.background);
  if (child) startTask(child, task as never);
  else onOutcome('aborted', parent.abortReason);

  return {
    join: (joiner) =>
      startWait(joiner ? taskOf(joiner, 'join') : callerWithin(parent), 'join', (wait) => {
        if (answer) return answer(wait);
        (joins ??= new Set()).add(wait);
        return () => joins!.delete(wait);
      }),
    cancel: () => child && abort(child, 'cancelled'),
  };
}
