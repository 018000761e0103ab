import type { RunOutcome, RunStatus } from '../types/records.ts';
import type { ErrorSource } from '../types/runtime.ts';
import { originOf, report } from './errors.ts';
import { record, type Writable } from './records.ts';
import { remove } from './run-list.ts';
import type { Copy, Details, Fire, Run } from './state.ts';
import { wiringOf } from './wiring.ts';

export function createRun(copy: Copy, fire: Fire, id: number): Run {
  return {
    copy,
    fire,
    id,
    phase: 'waiting',
    abortReason: undefined,
    inHandler: false,
    wiring: wiringOf(copy),
    reads: undefined,
    lane: undefined,
    previous: undefined,
    next: undefined,
    details: undefined,
    shortPath: undefined,
  };
}

export function detailsOf(run: Run): Details {
  return (run.details ??= {});
}

/** For whoever holds a run beyond its handler: the short path never reuses one with details. */
export function retain(run: Run): Run {
  detailsOf(run);
  return run;
}

export function outcomeOf(run: Run): Promise<RunOutcome> {
  return new Promise((resolve) => (detailsOf(run).onEnd ??= new Set()).add(resolve));
}

/** Reports an error of a run, which then ends as `errored` if it is still open. */
export function fail(run: Run, error: unknown, source: ErrorSource): void {
  const details = detailsOf(run);
  if (run.abortReason && isAbortError(error, details)) return;
  // A getter's error is reported where it is thrown, and then comes out of the code that read it.
  if ((source === 'handler' || source === 'when') && details.errors?.includes(error)) return;
  (details.errors ??= []).push(error);
  report(run.copy.root, error, { ...originOf(run), source }, run);
}

function isAbortError(error: unknown, { abortError }: Details): unknown {
  return error && (error === abortError || (error as Error).name === 'AbortError');
}

export function describe(error: unknown): string {
  try {
    return String(error);
  } catch {
    return typeof error;
  }
}

/** Ends a run in its one outcome. Starting the next one is left to the caller. */
export function end(run: Run, status: RunStatus, reason?: string): void {
  run.phase = status === 'aborted' ? status : 'ended';
  if (run.lane) remove(run.lane.running, run);
  if (run.details?.onEnd || run.copy.root.observed) announce(run, status, reason);
}

function announce(run: Run, status: RunStatus, reason: string | undefined): void {
  const outcome: Writable<RunOutcome> = { triggerId: run.copy.config.id, status };
  if (reason !== undefined) outcome.reason = reason;
  if (status === 'errored') {
    const [error] = run.details!.errors!;
    outcome.reason = describe(error);
    if (error !== undefined) outcome.error = error;
  }
  run.details?.onEnd?.forEach((callback) => callback(outcome));
  record(run, outcome);
}

export function skip(run: Run, reason: string): void {
  end(run, 'skipped', reason);
}

/** Ends a run whose code has finished, unless it was aborted first. */
export function complete(run: Run): void {
  if (run.phase === 'running') end(run, run.details?.errors ? 'errored' : 'fired');
}
