import type { RunOutcome, RunStatus } from '../types/records.ts';
import type { ErrorSource } from '../types/runtime.ts';
import { describeError, originOf, report, triggerError } from './errors.ts';
import { remove } from './list.ts';
import { record, withoutUndefined } from './records.ts';
import type { Copy, Fire, Run, Task } from './state.ts';
import { wiringOf } from './wiring.ts';

export function createRun(copy: Copy, fire: Fire, onOutcome: Task['onOutcome']): Run {
  const run: Run = {
    run: undefined as never,
    copy,
    fire,
    id: ++copy.engine.runCount,
    key: undefined,
    phase: 'waiting',
    abortReason: undefined,
    isDone: false,
    inHandler: false,
    wiring: wiringOf(copy),
    reads: undefined,
    context: undefined,
    lane: undefined,
    before: undefined,
    after: undefined,
    turn: 0,
    details: undefined,
    branch: undefined,
    onOutcome,
  };
  return (run.run = run);
}

export function detailsOf<Kind extends Task>(task: Kind): NonNullable<Kind['details']> {
  return (task.details ??= {});
}

/** What `when` has read may be out of date by the time that a waiting run starts. */
export function forgetReads(run: Run): void {
  if (run.reads) detailsOf(run).gateReads = run.reads;
  run.reads = undefined;
}

export function onEnd(run: Run, callback: (outcome: RunOutcome) => void): void {
  (detailsOf(run).onEnd ??= new Set()).add(callback);
}

export function outcomeOf(run: Run): Promise<RunOutcome> {
  return new Promise((resolve) => onEnd(run, resolve));
}

/** The name or code of what `fetch`, axios, got, superagent and Node reject with on an abort. */
const ABORT_LABEL = /^((Abort|Cancel|Cancell?ed)Error|ERR_CANCELED|ABORT_ERR|(ERR_)?ABORTED)$/;

/** Whether an error only says that the task was aborted. A client may wrap that in its own. */
export function isAbortOf(task: Task, error: unknown, wrappings = 3): boolean {
  if (!task.abortReason || !error) return false;
  const { name, code, cause } = error as Record<string, unknown>;
  return (
    error === task.details?.abortError ||
    error === task.run.details?.abortError ||
    [name, code].some((label) => typeof label === 'string' && ABORT_LABEL.test(label)) ||
    (wrappings > 0 && isAbortOf(task, cause, wrappings - 1))
  );
}

/** Reports an error of a run, which then ends as `errored` if it is still open. */
export function reportOfRun(run: Run, error: unknown, source: ErrorSource): void {
  const details = detailsOf(run);
  details.failure ??= { error };
  // A getter's error is reported where it is thrown, and then comes out of the code that read it.
  const mayHaveRead = source === 'handler' || source === 'when';
  if (mayHaveRead && [...(details.getterErrors?.values() ?? [])].includes(error)) return;
  report(run.copy.engine, error, { ...originOf(run), source }, run);
}

/** Reports an error of a task, unless that is only its abort. */
export function reportFrom(task: Task, error: unknown, source: ErrorSource): void {
  if (isAbortOf(task, error)) return;
  const { run } = task;
  // A child that was aborted has no say in how its run ends.
  if (task !== run && task.abortReason)
    report(run.copy.engine, error, { ...originOf(run), source }, run);
  else reportOfRun(run, error, source);
}

/** Throws for a test that gave a promise: that is truthy, and would let every event through. */
export function refuseAsyncTest(
  task: Task,
  answer: PromiseLike<unknown>,
  source: ErrorSource,
  problem: string,
): never {
  answer.then(undefined, (error) => reportFrom(task, error, source));
  throw triggerError(task.run.copy.config.id, problem);
}

function announce(run: Run, status: RunStatus, reason: string | undefined): void {
  const triggerId = run.copy.config.id;
  const error = status === 'errored' ? run.details!.failure!.error : undefined;
  if (status === 'errored') reason = describeError(error);
  const outcome: RunOutcome = withoutUndefined({ triggerId, status, reason, error });
  run.details?.onEnd?.forEach((callback) => callback(outcome));
  record(run, outcome);
}

/** Ends a run in its one outcome. Starting the next one is left to the caller. */
export function endRun(run: Run, status: RunStatus, reason?: string): void {
  if (run.phase === 'waiting') run.phase = 'ended';
  if (run.lane) remove(run.lane.running, run);
  if (run.details?.onEnd || run.copy.engine.observed) announce(run, status, reason);
}

export function skip(run: Run, reason: string): void {
  endRun(run, 'skipped', reason);
}
