// The promises that a context hands out. Their failures are never unhandled and never lost: each
// reaches the code that awaits it, however late, or else `onError` when that code has finished.
import type { ErrorSource } from '../types/runtime.ts';
import { inMicrotask } from './promises.ts';
import { detailsOf, isAbortOf, reportFrom } from './run.ts';
import { abortErrorOf } from './signal.ts';
import type { Task } from './state.ts';

/** Past this many, a long task's oldest failure is reported without waiting for its end. */
const MOST_UNSEEN_FAILURES = 100;

/** Shared by a promise and those that follow from it, which fail with the same error. */
interface Origin {
  readonly source: ErrorSource;
  reported?: unknown;
  /** `then` has been called, itself or by `finally` or a combinator, which may drop the error. */
  isChained?: boolean;
  isCaught?: boolean;
}

export class TaskPromise<Value = unknown> extends Promise<Value> {
  readonly #task: Task;
  readonly #origin: Origin;
  readonly #resolve: (value: Value) => void;
  readonly #reject: (error: unknown) => void;
  #isSeen = false;
  #isFollowed = false;
  #isInterrupted = false;
  #reportFailure: (() => void) | undefined;

  constructor(task: Task, origin: Origin) {
    let resolve!: (value: Value) => void;
    let reject!: (error: unknown) => void;
    super((onValue, onError) => {
      resolve = onValue;
      reject = onError;
    });
    this.#task = task;
    this.#origin = origin;
    this.#resolve = resolve;
    this.#reject = reject;
  }

  fulfil(value: Value): void {
    this.#resolve(value);
  }

  fail(error: unknown): void {
    const task = this.#task;
    const isSeen = this.#isSeen;
    super.then(undefined, () => {});
    this.#reject(error);
    if (isSeen || this.#isFollowed || isAbortOf(task, error)) return;

    const unseen = (detailsOf(task).unseenFailures ??= new Set());
    const origin = this.#origin;
    const report = (thrown?: unknown): void => {
      if (!unseen.delete(report) || (error && (error === thrown || error === origin.reported)))
        return;
      reportFrom(task, (origin.reported = error), origin.source);
    };
    unseen.add((this.#reportFailure = report));
    if (task.isDone) inMicrotask(report);
    else if (unseen.size > MOST_UNSEEN_FAILURES) unseen.values().next().value!();
  }

  /**
   * For when its task has returned. Says whether a `catch` takes the error. Other callbacks hear of
   * it too, but an `await` does not, as its own rejection might go unhandled.
   */
  failLate(error: unknown): boolean {
    const origin = this.#origin;
    if (!origin.isCaught) origin.reported = error;
    if (origin.isChained) this.fail(error);
    return !!origin.isCaught;
  }

  override catch<Rejected = never>(
    onError?: ((error: unknown) => Rejected | PromiseLike<Rejected>) | null,
  ): Promise<Value | Rejected> {
    this.#origin.isCaught = true;
    return this.then(undefined, onError);
  }

  /** Fails with the task's abort once somebody looks, as an error costs more than a whole task. */
  interrupt(): void {
    if (this.#isSeen) this.fail(abortErrorOf(this.#task));
    else this.#isInterrupted = true;
  }

  /**
   * For the task itself, when its function gives this promise back. Says whether it is that task's.
   * An abort ends the task anyway, so it may not be told of one.
   */
  follow(task: Task, onValue: (value: Value) => void, onError: (error: unknown) => void): boolean {
    if (task !== this.#task || task.abortReason || this.#reportFailure) return false;
    const isSeen = this.#isSeen;
    void super.then(onValue, onError);
    this.#isSeen = isSeen;
    return (this.#isFollowed = true);
  }

  markSeen(): void {
    this.#isSeen = true;
    if (this.#isInterrupted) {
      this.#isInterrupted = false;
      this.interrupt();
    }
    if (this.#reportFailure) this.#task.details!.unseenFailures!.delete(this.#reportFailure);
  }

  /** What follows from it is the task's too, so `sleep(ms).then(act)` can be left and aborted. */
  override then<Fulfilled = Value, Rejected = never>(
    onValue?: ((value: Value) => Fulfilled | PromiseLike<Fulfilled>) | null,
    onError?: ((error: unknown) => Rejected | PromiseLike<Rejected>) | null,
  ): Promise<Fulfilled | Rejected> {
    this.#origin.isChained = true;
    const next = new TaskPromise<Fulfilled | Rejected>(this.#task, this.#origin);
    super.then(onValue, onError).then(next.#resolve, (error) => next.fail(error));
    return next;
  }
}

// `await`, `then` and the combinators all ask a promise for its constructor. Answering `Promise`
// also keeps `await` as quick as it is for a plain one.
Object.defineProperty(TaskPromise.prototype, 'constructor', {
  get(this: object) {
    // A class that Babel has compiled asks its prototype, to learn what to construct.
    if (!(this instanceof TaskPromise)) return TaskPromise;
    this.markSeen();
    return Promise;
  },
});
