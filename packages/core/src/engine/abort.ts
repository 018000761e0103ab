import { actAs } from './acting.ts';
import { attempt } from './errors.ts';
import { detailsOf, end, fail } from './run.ts';
import type { AbortReason, Run } from './state.ts';

/** Made on first use: capturing a stack costs more than the rest of an abort. */
export function abortErrorOf(run: Run): Error {
  const details = detailsOf(run);
  return (details.abortError ??= Object.assign(new Error(details.abortReason), {
    name: details.abortReason === 'timeout' ? 'TimeoutError' : 'AbortError',
  }));
}

export function signalOf(run: Run): AbortSignal {
  const details = detailsOf(run);
  const controller = (details.controller ??= new AbortController());
  if (details.abortReason) controller.abort(abortErrorOf(run));
  return controller.signal;
}

function callBack(run: Run, callback: () => unknown): void {
  attempt(callback, (error) => fail(run, error, 'abort'));
}

/** Calls back when the run is aborted, or at once if it has been. */
export function onAbort(run: Run, callback: () => unknown): void {
  const details = detailsOf(run);
  if (details.abortReason) callBack(run, callback);
  else (details.onAbort ??= new Set()).add(callback);
}

/** The run stays in its lane until its callbacks are done, so no newer one starts before them. */
export function abort(run: Run, reason: AbortReason): void {
  if (run.phase !== 'running') return;
  run.phase = 'aborting';
  const details = detailsOf(run);
  details.abortReason = reason;
  const outer = actAs(run);
  details.controller?.abort(abortErrorOf(run));
  details.onAbort?.forEach((callback) => callBack(run, callback));
  actAs(outer);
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
