import { reportFrom } from '../engine/run.ts';
import { reasonOf } from '../engine/signal.ts';
import type { Wait } from '../engine/state.ts';
import { rejectWait, resolveWait, startWait } from '../engine/waits.ts';
import { TASK, type Owner } from './owner.ts';

export interface RetryOptions {
  /** Attempts in all. Default 3. */
  readonly times?: number;
  /** Ms to wait after a failed attempt. Default: 200, doubling. */
  readonly delay?: number | ((attempt: number) => number);
  /** Return false to stop at this error. */
  readonly when?: (error: unknown) => unknown;
}

interface RetryContext {
  readonly signal: AbortSignal;
  sleep(ms: number): Promise<void>;
}

/** Settles as the task does, or with the signal's reason as soon as it aborts. */
async function unlessAborted<Result>(
  signal: AbortSignal,
  task: () => Result | PromiseLike<Result>,
): Promise<Result> {
  let onAbort!: () => void;
  const aborted = new Promise<never>((_, reject) => (onAbort = () => reject(reasonOf(signal))));
  signal.addEventListener('abort', onAbort);
  try {
    return await Promise.race([aborted, (async () => task())()]);
  } finally {
    signal.removeEventListener('abort', onAbort);
  }
}

/** A `wait` is given for one of our own contexts. Once that has closed, no attempt is made. */
async function attemptInTurn<Result>(
  { signal, sleep }: RetryContext,
  task: (attempt: number) => Result | PromiseLike<Result>,
  { times = 3, delay = (attempt) => 200 * 2 ** (attempt - 1), when }: RetryOptions,
  wait?: Wait,
): Promise<Result> {
  if (!(times >= 1)) throw new Error(`[triggery] retry: "times" must be 1 or more, not ${times}.`);
  for (let attempt = 1; ; attempt++) {
    if (signal.aborted) throw reasonOf(signal);
    try {
      return await unlessAborted(signal, () => task(attempt));
    } catch (error) {
      if (signal.aborted) throw reasonOf(signal);
      if (attempt + 1 > times || (wait && !wait.holder) || (when && !when(error))) throw error;
    }
    await sleep(typeof delay === 'function' ? delay(attempt) : delay);
  }
}

/** Tries `task(1)`, `task(2)`… until one succeeds; throws the last error. Ends with its run. */
export function retry<Result>(
  context: RetryContext,
  task: (attempt: number) => Result | PromiseLike<Result>,
  options: RetryOptions = {},
): Promise<Result> {
  const owner = (context?.sleep as Partial<Owner> | undefined)?.[TASK];
  if (!owner) return attemptInTurn(context, task, options);
  return startWait(owner, 'retry', (wait) => {
    attemptInTurn(context, task, options, wait).then(
      (result) => resolveWait(wait, result),
      (error) => {
        if (rejectWait(wait, error) || wait.task.abortReason) return;
        // That of a `call` has been reported already.
        if (error !== owner.run.details?.failure?.error) reportFrom(wait.task, error, 'handler');
      },
    );
  });
}
