import type { Middleware } from '../types/middleware.ts';
import type { ErrorInfo, ErrorSource } from '../types/runtime.ts';
import { actAs, acting, handling, onBehalfOf } from './acting.ts';
import { callFor } from './chains.ts';
import { isThenable } from './promises.ts';
import type { Engine, Run } from './state.ts';

export function triggerError(triggerId: unknown, problem: string): Error {
  return new Error(`[triggery] Trigger "${triggerId}": ${problem}.`);
}

export function timeoutError(triggerId: string, problem: string): Error {
  return Object.assign(triggerError(triggerId, problem), { name: 'TimeoutError' });
}

/** `String(error)`, even of an error that refuses to be one. */
export function describeError(error: unknown): string {
  try {
    return String(error);
  } catch {
    return typeof error;
  }
}

/** Throws unless a field or argument is `valid`, saying what it must be. */
export function expectValid(
  valid: unknown,
  triggerId: unknown,
  field: string,
  expected: string,
): void {
  if (!valid) throw triggerError(triggerId, `"${field}" must be ${expected}`);
}

export function expectTime(ms: unknown, triggerId: string, field: string): void {
  expectValid(typeof ms === 'number' && ms >= 0, triggerId, field, 'a number of ms, 0 or more');
}

export function originOf(run: Run): { triggerId: string; runId: string; eventName: string } {
  return { triggerId: run.copy.config.id, runId: `${run.id}`, eventName: run.fire.name };
}

export function log(error: unknown, info: ErrorInfo): void {
  try {
    console.error(`[triggery] ${info.source} failed`, error, info);
  } catch (consoleFailure) {
    // Test set-ups make the console throw. That must not unwind the engine.
    void Promise.reject(consoleFailure);
  }
}

/** Above zero while `onError` is on the stack. */
export let reporting = 0;

/**
 * Hands an error to `onError`; if that fails too, both go to the console.
 * What `onError` fires has the failed run as its parent, so the cascade limits apply to it.
 */
export function report(engine: Engine, error: unknown, info: ErrorInfo, failed?: Run): void {
  const logBoth = (failure: unknown): void => {
    log(error, info);
    log(failure, { source: 'listener' });
  };
  const outer = actAs(failed);
  reporting++;
  try {
    attempt(() => (engine.options.onError ?? log)(error, info), logBoth);
  } finally {
    // The stack can overflow anywhere, and this state is shared by all runtimes.
    reporting--;
    actAs(outer);
  }
}

/** Reports a limit that a run has hit. That is no failure of its code, so it marks nothing. */
export function reportLimit(run: Run, source: 'timeout' | 'queue', problem: string): void {
  const { engine, config } = run.copy;
  const createError = source === 'timeout' ? timeoutError : triggerError;
  report(engine, createError(config.id, problem), { ...originOf(run), source });
}

/** Runs users' code; what it throws or rejects with goes to `onFailure`. */
export function attempt<Result>(
  task: () => Result,
  onFailure: (error: unknown) => void,
): Result | undefined {
  const fire = acting?.run.fire ?? handling;
  try {
    const result = callFor(fire, task, undefined);
    if (isThenable(result)) {
      result.then(undefined, (error) => onBehalfOf(fire, onFailure, error));
    }
    return result;
  } catch (error) {
    onFailure(error);
  }
}

/** Runs users' code; what it throws or rejects with is reported. */
export function guard<Result>(
  engine: Engine,
  source: ErrorSource,
  origin: Omit<ErrorInfo, 'source'>,
  task: () => Result,
): Result | undefined {
  return attempt(task, (error) => report(engine, error, { ...origin, source }));
}

type Hook = Exclude<keyof Middleware, 'name' | 'onFire'>;

/** Calls one hook of every middleware. */
export function notify<Name extends Hook>(
  run: Run,
  hook: Name,
  context: Parameters<NonNullable<Middleware[Name]>>[0],
): void {
  const { engine } = run.copy;
  engine.tracing?.onHook(run, hook, context);
  for (const middleware of engine.middleware) {
    guard(engine, 'middleware', originOf(run), () => middleware[hook]?.(context as never));
  }
}
