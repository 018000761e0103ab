import { actAs } from './acting.ts';
import { attempt } from './errors.ts';
import { detailsOf, end, fail } from './run.ts';
import type { AbortReason, Details, Run } from './state.ts';

/** It has no stack: that would show only the engine, and cost more than the rest of an abort. */
function createAbortError(reason: AbortReason): Error {
  const limit: unknown = Reflect.get(Error, 'stackTraceLimit');
  Reflect.set(Error, 'stackTraceLimit', 0);
  const error = new Error(reason);
  Reflect.set(Error, 'stackTraceLimit', limit);
  error.name = reason === 'timeout' ? 'TimeoutError' : 'AbortError';
  return error;
}

export function abortErrorOf(run: Run): Error {
  return (detailsOf(run).abortError ??= createAbortError(run.abortReason!));
}

export function signalOf(run: Run): AbortSignal {
  const controller = (detailsOf(run).controller ??= new AbortController());
  if (run.abortReason) controller.abort(abortErrorOf(run));
  return controller.signal;
}

function callBack(run: Run, callback: () => unknown): void {
  attempt(callback, (error) => fail(run, error, 'abort'));
}

/** Calls back when the run is aborted, or at once if it has been. */
export function onAbort(run: Run, callback: () => unknown): void {
  if (run.abortReason) callBack(run, callback);
  else (detailsOf(run).onAbort ??= new Set()).add(callback);
}

function tellOfAbort(run: Run, details: Details): void {
  const outer = actAs(run);
  details.controller?.abort(abortErrorOf(run));
  details.onAbort?.forEach((callback) => callBack(run, callback));
  actAs(outer);
}

/** The run stays in its lane until its callbacks are done, so no newer one starts before them. */
export function abort(run: Run, reason: AbortReason): void {
  if (run.phase !== 'running') return;
  run.phase = 'aborting';
  run.abortReason = reason;
  if (run.details) tellOfAbort(run, run.details);
  end(run, 'aborted', reason);
}

/** Whether the run may call the named action or fire the named event. */
export function mayAct(run: Run, name: string): boolean {
  if (run.phase !== 'aborted') return true;
  const { config, root } = run.copy;
  if ((config.staleActions ?? root.options.staleActions) === 'allow') return true;
  root.warn?.staleCall(run, name);
  return false;
}
