import { AsyncLocalStorage } from 'node:async_hooks';
import type { PgBoss } from 'pg-boss';
import type { Job, JobResult } from '../types/store.ts';
import { Consumer, type ConsumerParts } from './consumer.ts';
import type { Database } from './database.ts';
import { Queue, surveyQueues } from './queue.ts';
import { type Route, withFormerRoute } from './subscriptions.ts';

/** All of this process's consumers. */
export class Consumers {
  readonly #all = new Set<Consumer>();
  readonly #database: Database;
  readonly #boss: PgBoss;
  readonly #parts: ConsumerParts;
  /** A job must not inherit the asynchronous context of whichever request woke its queue. */
  readonly #inOwnContext = AsyncLocalStorage.snapshot();

  constructor(database: Database, boss: PgBoss, parts: ConsumerParts) {
    this.#database = database;
    this.#boss = boss;
    this.#parts = parts;
  }

  consume(route: Route, work: (job: Job) => Promise<JobResult>): () => Promise<void> {
    const detached = (job: Job) => this.#inOwnContext(work, job);
    const consumers = withFormerRoute(route).map(
      (each) => new Consumer(new Queue(this.#database, this.#boss, each), detached, this.#parts),
    );
    for (const consumer of consumers) this.#all.add(consumer);
    this.wake(route.queue);
    return async () => {
      await Promise.all(consumers.map((consumer) => consumer.stop()));
      for (const consumer of consumers) this.#all.delete(consumer);
    };
  }

  wake(queue: string): void {
    for (const consumer of this.#all) if (consumer.queue.route.queue === queue) consumer.wake();
  }

  async renew(): Promise<void> {
    await Promise.all([...this.#all].map((consumer) => consumer.renew()));
  }

  /** Finds what no notice announces: delays that have passed, and the jobs of dead processes. */
  async sweep(): Promise<void> {
    const consumers = [...this.#all];
    if (consumers.length === 0) return;
    const routes = consumers.map(({ queue }) => queue.route);
    const findings = await surveyQueues(this.#database, routes);
    for (const [index, { due, abandoned }] of findings.entries()) {
      const consumer = consumers[index]!;
      if (due) consumer.wake();
      if (!abandoned) continue;
      // After a stall, our own running jobs look abandoned too.
      await consumer.renew();
      await consumer.queue.reclaim();
    }
  }

  abandon(): void {
    for (const consumer of this.#all) consumer.abandon();
    this.#all.clear();
  }
}
