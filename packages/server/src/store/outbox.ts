import type { JobInsert, PgBoss } from 'pg-boss';
import type { Origin } from '../types/store.ts';
import type { Transaction } from './database.ts';
import { keyOf, nextId } from './keys.ts';
import type { Route } from './subscriptions.ts';

/** A job's data in pg-boss. */
export interface Envelope {
  /** A `Contents` as text, which `jsonb` takes whatever is in it. */
  readonly json: string;
  /** The key of its FIFO group. */
  readonly group: string;
  /** How often its handler has failed. Deliveries cut short by a crash do not count. */
  readonly failures: number;
  /** How often it has been started alone, and its process has not lived to record a result. */
  readonly strikes?: number;
  /** The subscriptions that have passed it on as a dead letter, each as `keyOf` its key. */
  readonly passedOnBy?: readonly string[];
}

export interface Contents {
  readonly data: unknown;
  readonly origin: Origin;
}

const DEFAULT_GROUP = keyOf();

export function seal(contents: Contents, ...group: string[]): Envelope {
  const key = group.length > 0 ? keyOf(...group) : DEFAULT_GROUP;
  return { json: JSON.stringify(contents), group: key, failures: 0 };
}

/** pg-boss reads text as an interval, which keeps the milliseconds. */
export function asInterval(delayMs: number): string {
  return `${(delayMs / 1000).toFixed(3)} seconds`;
}

/** The jobs that one transaction sends, inserted with one statement per queue. */
export class Outbox {
  readonly #jobs = new Map<string, JobInsert[]>();
  characters = 0;

  add(route: Route, envelope: Envelope, delaySeconds = route.delaySeconds): this {
    const job: JobInsert = { id: nextId(), data: envelope };
    this.characters += envelope.json.length;
    if (route.fifo) job.singletonKey = envelope.group;
    if (delaySeconds > 0) job.startAfter = asInterval(delaySeconds * 1000);
    const jobs = this.#jobs.get(route.queue);
    if (jobs) jobs.push(job);
    else this.#jobs.set(route.queue, [job]);
    return this;
  }

  async send(boss: PgBoss, tx: Transaction): Promise<void> {
    for (const [queue, jobs] of this.#jobs) {
      await boss.insert(queue, jobs, { db: tx });
      if (jobs.some((job) => !job.startAfter)) tx.notify({ type: 'jobs', queue });
    }
  }
}
