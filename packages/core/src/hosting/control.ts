// Commands and server steps have callers, who can cancel them and want their result. They are
// runs all the same, with the engine's aborting, timing and records.
import { TASK, type Owner } from '../context/owner.ts';
import { startTimer } from '../engine/clock.ts';
import { createFire } from '../engine/fire.ts';
import { createRun, detailsOf, endRun, onEnd } from '../engine/run.ts';
import { abortErrorOf, onAbort, signalOf } from '../engine/signal.ts';
import type { Run } from '../engine/state.ts';
import { abort, execute } from '../engine/task.ts';
import { startWaiting } from '../pipeline/concurrency.ts';
import { readConfig } from '../registry/config.ts';
import { createCopy } from '../registry/copies.ts';
import { createDefinition } from '../registry/definitions.ts';
import { placeOf } from '../runtime/runtime.ts';
import type { RunStatus } from '../types/records.ts';
import type { Clock, Runtime } from '../types/runtime.ts';

interface RunLimits {
  /** The caller's. Its reason becomes the run's. */
  readonly signal?: AbortSignal | undefined;
  readonly timeout?: number | undefined;
  readonly timeoutError: () => Error;
}

export interface RunControl {
  readonly signal: AbortSignal;
  abort(reason: unknown): void;
  /** A run that failed by itself was not aborted. */
  isAborted(): boolean;
  hasFailed(): boolean;
  throwIfAborted(): void;
  /** Settles as the work does, or rejects on an abort: the work may ignore its signal. */
  race<Result>(work: () => Result | PromiseLike<Result>): Promise<Result>;
}

class Control implements RunControl {
  readonly #run: Run;

  constructor(run: Run, { signal, timeout = Infinity, timeoutError }: RunLimits) {
    this.#run = run;
    const onSignal = (): void => this.abort(signal!.reason);
    const stopTimer = startTimer(run.copy.engine.clock, timeout, () => this.abort(timeoutError()));
    signal?.addEventListener('abort', onSignal);
    onEnd(run, () => {
      stopTimer();
      signal?.removeEventListener('abort', onSignal);
    });
    if (signal?.aborted) onSignal();
  }

  get signal(): AbortSignal {
    return signalOf(this.#run);
  }

  abort(reason: unknown): void {
    const run = this.#run;
    if (run.phase !== 'running') return;
    detailsOf(run).abortError = reason;
    abort(run, (reason as Error | undefined)?.name === 'TimeoutError' ? 'timeout' : 'cancelled');
    if (run.lane) startWaiting(run.lane);
  }

  isAborted(): boolean {
    return !!this.#run.abortReason && !this.hasFailed();
  }

  hasFailed(): boolean {
    return this.#run.abortReason === 'failed';
  }

  throwIfAborted(): void {
    if (this.isAborted()) throw abortErrorOf(this.#run);
  }

  race<Result>(work: () => Result | PromiseLike<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.throwIfAborted();
      onAbort(this.#run, () => reject(abortErrorOf(this.#run)));
      Promise.resolve(work()).then(resolve, reject);
    });
  }
}

/** Takes control of the run that a handler's context belongs to. */
export function controlRun(context: object, limits: RunLimits): RunControl {
  return new Control((context as Owner)[TASK].run, limits);
}

/**
 * Runs work that is no trigger's. It is recorded under `name`, but middleware does not see it,
 * and its error goes to the caller.
 */
export function runOutside<Result>(
  runtime: Runtime,
  name: string,
  payload: unknown,
  limits: RunLimits,
  work: (control: RunControl) => Result | PromiseLike<Result>,
): Promise<Result> {
  const place = placeOf(runtime);
  const definition = createDefinition(readConfig({ id: name, events: [], handler() {} }));
  return new Promise((resolve, reject) => {
    const onOutcome = (run: Run, status: RunStatus, result: unknown): void => {
      endRun(run, status, status === 'aborted' ? (result as string) : undefined);
      if (status === 'fired') resolve(result as Result);
      else reject(status === 'aborted' ? abortErrorOf(run) : result);
    };
    const run = createRun(
      createCopy(place, definition),
      createFire(place, name, payload),
      onOutcome,
    );
    run.phase = 'running';
    detailsOf(run).startedAt = run.fire.time;
    execute(run, (control) => control.race(() => work(control)), new Control(run, limits));
  });
}

export function clockOf(runtime: Runtime): Clock {
  return placeOf(runtime).engine.clock;
}
