import { setTimeout as sleep } from 'node:timers/promises';
import type { Job, JobResult } from '../types/store.ts';
import type { Committer } from './committer.ts';
import type { DeadLetters } from './dead-letters.ts';
import type { Delivery } from './delivery.ts';
import { type Isolation, MOST_STRIKES, isSuspect } from './isolation.ts';
import type { Queue } from './queue.ts';
import { ReadAhead } from './read-ahead.ts';

const MOST_UNSETTLED = 1000;
/** How long a job fetched ahead may wait here while another process might run it. */
const LONGEST_WAIT_MS = 1000;
const LONGEST_BACKOFF_MS = 24 * 60 * 60 * 1000;
/** Longer delays are left to the sweep. */
const LONGEST_TIMER_MS = 10_000;
const SETTLE_RETRY_MS = 250;
/** A fetch may take this share of the free bytes, as other queues fetch at the same time. */
const FETCH_SHARE = 1 / 8;
const LEAST_FETCH_BYTES = 64 * 1024;

export interface ConsumerParts {
  readonly committer: Committer;
  readonly deadLetters: DeadLetters;
  readonly isolation: Isolation;
  /** What is left of the bytes that the process's jobs may take. */
  readonly room: { bytes: number };
  onError(error: unknown): void;
}

/** Works one queue: fetches in batches, runs up to `concurrency` at once, records each result. */
export class Consumer {
  readonly queue: Queue;
  readonly #work: (job: Job) => Promise<JobResult>;
  readonly #parts: ConsumerParts;
  readonly #readAhead = new ReadAhead();
  /** Every job fetched and not yet settled: ready, running, or having its result recorded. */
  readonly #held = new Set<Delivery>();
  readonly #ready: Delivery[] = [];
  readonly #tasks = new Set<Promise<void>>();
  #running = 0;
  #lastFetchMs = 0;
  #fetching = false;
  #mayHaveJobs = false;
  #stopped = false;

  constructor(queue: Queue, work: (job: Job) => Promise<JobResult>, parts: ConsumerParts) {
    this.queue = queue;
    this.#work = work;
    this.#parts = parts;
  }

  wake(): void {
    this.#mayHaveJobs = true;
    this.#advance();
  }

  async stop(): Promise<void> {
    this.#stopped = true;
    this.#advance();
    while (this.#tasks.size > 0) await Promise.all(this.#tasks);
  }

  /** Lets go of the jobs in hand. They run again after their visibility timeout. */
  abandon(): void {
    this.#stopped = true;
    for (const delivery of this.#held) if (delivery.status === 'held') delivery.lose();
  }

  /** Keeps the jobs in hand from other workers, and aborts those that could not be kept. */
  async renew(): Promise<void> {
    const now = performance.now();
    if (this.#ready[0] && now - this.#ready[0].fetchedAt > LONGEST_WAIT_MS) this.#giveBackReady();

    const timeoutMs = this.queue.route.visibilityTimeoutSeconds * 1000;
    const due = [...this.#held].filter(
      ({ status, renewedAt }) =>
        (status === 'held' || status === 'settling') && now - renewedAt > timeoutMs / 4,
    );
    if (due.length === 0) return;
    const kept = await this.queue.renew(due).catch(this.#parts.onError);
    for (const delivery of due) {
      if (kept?.has(delivery.id)) delivery.renewedAt = now;
      else if (delivery.status === 'held' && (kept || this.#hasExpired(delivery))) delivery.lose();
    }
  }

  #hasExpired({ renewedAt, route }: Delivery): boolean {
    return performance.now() - renewedAt > route.visibilityTimeoutSeconds * 1000;
  }

  #track(task: Promise<void>): void {
    const tracked = task.catch(this.#parts.onError).then(() => void this.#tasks.delete(tracked));
    this.#tasks.add(tracked);
  }

  #advance(): void {
    if (this.#stopped) return this.#giveBackReady();
    const { concurrency } = this.queue.route;
    while (this.#running < concurrency && this.#ready.length > 0) {
      this.#running += 1;
      this.#track(this.#deliver(this.#ready.shift()!));
    }
    const hasRoom = this.#running < concurrency && this.#held.size - this.#running < MOST_UNSETTLED;
    // A queue with nothing in hand always gets a job, so that the others cannot starve it.
    const hasBytes = this.#parts.room.bytes > 0 || this.#held.size === 0;
    if (hasRoom && hasBytes && this.#mayHaveJobs && !this.#fetching) {
      this.#track(
        this.#fetch(concurrency - this.#running + this.#readAhead.size(this.#lastFetchMs)),
      );
    }
  }

  async #fetch(count: number): Promise<void> {
    this.#fetching = true;
    this.#mayHaveJobs = false;
    const { room } = this.#parts;
    const bytes = Math.max(Math.floor(room.bytes * FETCH_SHARE), LEAST_FETCH_BYTES);
    room.bytes -= bytes;
    try {
      const startedAt = performance.now();
      const { deliveries, mayHaveMore } = await this.queue.fetch({ count, bytes });
      this.#lastFetchMs = performance.now() - startedAt;
      if (mayHaveMore) this.#mayHaveJobs = true;
      for (const delivery of deliveries) {
        room.bytes -= delivery.weight;
        this.#held.add(delivery);
        this.#ready.push(delivery);
      }
    } finally {
      room.bytes += bytes;
      this.#fetching = false;
      this.#advance();
    }
  }

  #giveBackReady(): void {
    const deliveries = this.#ready.splice(0);
    for (const delivery of deliveries) this.#letGo(delivery);
    if (deliveries.length > 0) this.#track(this.queue.giveBack(deliveries));
  }

  #letGo(delivery: Delivery): void {
    this.#held.delete(delivery);
    this.#parts.room.bytes += delivery.weight;
  }

  #deliver(delivery: Delivery): Promise<void> {
    const { isolation } = this.#parts;
    // A turn lasts until the result is stored, which the next suspect's crash would undo.
    const complete = () => this.#complete(delivery);
    return isSuspect(delivery)
      ? isolation.alone(delivery, complete)
      : isolation.amongOthers(complete);
  }

  async #complete(delivery: Delivery): Promise<void> {
    const result = await this.#run(delivery);
    this.#running -= 1;
    this.#readAhead.noteFinished(delivery.size);
    this.#advance();

    await this.#settle(delivery, result);
    this.#letGo(delivery);
    // The next job of its group can run now.
    if (this.queue.route.fifo) this.#mayHaveJobs = true;
    this.#advance();
  }

  async #run(delivery: Delivery): Promise<JobResult> {
    // It may have waited for its turn.
    if (this.#stopped) return { status: 'released' };
    if (delivery.strikes >= MOST_STRIKES) {
      const error = `Its process died or stalled ${MOST_STRIKES} times while it ran alone.`;
      return { status: 'dead', error };
    }
    if (isSuspect(delivery)) await this.queue.strike(delivery).catch(this.#parts.onError);
    if (delivery.loss) return { status: 'failed', error: delivery.loss };
    try {
      return await this.#work(delivery);
    } catch (error) {
      return { status: 'failed', error };
    }
  }

  /** Keeps trying through an outage for as long as the job is ours, so that it need not rerun. */
  async #settle(delivery: Delivery, result: JobResult): Promise<void> {
    const giveUpAt = performance.now() + delivery.route.visibilityTimeoutSeconds * 1000;
    // A run that timed out may have left a commit under way.
    if (delivery.status === 'settling') await Promise.allSettled([delivery.commit]);
    while (delivery.status === 'held') {
      try {
        return await this.#record(delivery, result);
      } catch (error) {
        this.#parts.onError(error);
        if (performance.now() > giveUpAt) return;
        await sleep(SETTLE_RETRY_MS);
      }
    }
  }

  async #record(delivery: Delivery, result: JobResult): Promise<void> {
    const { committer, deadLetters } = this.#parts;
    const { maxRetries, retryDelayMs } = delivery.route;
    const { failures } = delivery.envelope;
    if (result.status === 'done') {
      await committer.commit({ origin: delivery.origin, acknowledges: delivery });
    } else if (result.status === 'released') {
      await this.queue.release(delivery);
    } else if (result.status === 'dead' || failures >= maxRetries) {
      await deadLetters.bury(delivery, result.error);
    } else {
      const doubled = Math.min(retryDelayMs * 2 ** Math.min(failures, 40), LONGEST_BACKOFF_MS);
      const delayMs = Math.max(retryDelayMs, doubled);
      await this.queue.retryLater(delivery, delayMs);
      if (delayMs < LONGEST_TIMER_MS) setTimeout(() => this.wake(), delayMs + 1).unref();
    }
  }
}
