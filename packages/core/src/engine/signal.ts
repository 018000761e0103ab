// How a task's code learns of its abort.
import { attempt } from './errors.ts';
import { detailsOf, reportFrom } from './run.ts';
import type { AbortReason, Copy, Task } from './state.ts';

/** It has no stack: that would show only the engine, and cost more than the rest of an abort. */
export function createAbortError(reason: AbortReason): Error {
  const { stackTraceLimit: limit } = Error as { stackTraceLimit?: number };
  Reflect.set(Error, 'stackTraceLimit', 0);
  const error = new Error(reason);
  Reflect.set(Error, 'stackTraceLimit', limit);
  error.name = reason === 'timeout' ? 'TimeoutError' : 'AbortError';
  return error;
}

/** Its signal has `throwIfAborted`, which React Native's lack. Abort it with `abortWith`. */
export function createController(): AbortController {
  const controller = new AbortController();
  const { signal } = controller;
  signal.throwIfAborted ??= () => {
    if (signal.aborted) throw signal.reason;
  };
  return controller;
}

/** React Native's `abort` drops the reason. Elsewhere that is read-only, and the write does nothing. */
export function abortWith(controller: AbortController, reason?: unknown): void {
  Reflect.set(controller.signal, 'reason', reason ?? createAbortError('cancelled'));
  controller.abort(reason);
}

/** Why a signal was aborted. One that a user made in React Native does not say. */
export function reasonOf({ reason = createAbortError('cancelled') }: AbortSignal): unknown {
  return reason;
}

export function abortErrorOf(task: Task): unknown {
  return (detailsOf(task).abortError ??= createAbortError(task.abortReason!));
}

/** Makes the signal on first use, and aborts it if its task has been. */
export function signalOf(task: Task): AbortSignal {
  const controller = (detailsOf(task).controller ??= createController());
  if (task.abortReason) abortWith(controller, abortErrorOf(task));
  return controller.signal;
}

/** A task that fails is not rolled back. */
export function callAbortCallback(task: Task, callback: () => unknown): void {
  if (task.abortReason === 'failed') return;
  attempt(callback, (error) => reportFrom(task, error, 'abort'));
}

/** Calls back when the task is aborted, or at once if it has been. Returns what withdraws that. */
export function onAbort(task: Task, callback: () => unknown): () => void {
  if (task.abortReason) callAbortCallback(task, callback);
  else (detailsOf(task).abortCallbacks ??= new Set()).add(callback);
  return () => void task.details?.abortCallbacks?.delete(callback);
}

export function allowsStaleActions({ config, engine }: Copy): boolean {
  return (config.staleActions ?? engine.options.staleActions) === 'allow';
}

/** The task that acts or waits when this one's context is used. */
export function moverFor(task: Task): Task {
  while (task.phase === 'ended' && task.branch?.standIn) task = task.branch.standIn;
  task.branch?.onMove();
  return task;
}

/** Whether a task's context may act. If not, it warns of the action or event that is named. */
export function mayAct(owner: Task, name?: string): boolean {
  const task = moverFor(owner);
  if (task.phase !== 'over' && task.phase !== 'failing') return true;
  const { copy } = task.run;
  if (allowsStaleActions(copy)) return true;
  if (name !== undefined) copy.engine.warn?.staleCall(task, name);
  return false;
}
