import type { JobAttempt, PgBoss } from 'pg-boss';
import { type Database, type Sql, select } from './database.ts';
import { Delivery } from './delivery.ts';
import { FifoTurns } from './fifo-turns.ts';
import { JOB_TABLE } from './layout.ts';
import { type Envelope, asInterval } from './outbox.ts';
import type { Route } from './subscriptions.ts';
import { type Allowance, takeOldest } from './take-jobs.ts';

/** What a consumer does to one pg-boss queue. */
export class Queue {
  readonly route: Route;
  readonly #database: Database;
  readonly #boss: PgBoss;
  readonly #turns: FifoTurns;

  constructor(database: Database, boss: PgBoss, route: Route) {
    this.#database = database;
    this.#boss = boss;
    this.route = route;
    this.#turns = new FifoTurns(database, route.queue);
  }

  async fetch(allowance: Allowance): Promise<{ deliveries: Delivery[]; mayHaveMore: boolean }> {
    const { jobs, mayHaveMore } = await (this.route.fifo
      ? this.#turns.take(allowance)
      : takeOldest(this.#database, this.route.queue, allowance));
    const deliveries = jobs.map((job) => new Delivery(this.route, job));
    deliveries.sort((a, b) => a.strikes - b.strikes || (a.id < b.id ? -1 : 1));
    return { deliveries, mayHaveMore };
  }

  /** Stores a strike in advance. Recording any result of the run takes it back. */
  strike(delivery: Delivery): Promise<void> {
    return this.#setStrikes(delivery, delivery.strikes + 1);
  }

  /** Returns a job that was cut short on purpose, with nothing held against it. */
  async release(delivery: Delivery): Promise<void> {
    await this.#setStrikes(delivery, delivery.strikes);
    await this.giveBack([delivery]);
  }

  async #setStrikes({ id, retryCount }: Delivery, strikes: number): Promise<void> {
    await this.#database.executeSql(
      `UPDATE ${JOB_TABLE} SET data = data || jsonb_build_object('strikes', $4::int)
       WHERE name = $1 AND id = $2 AND retry_count = $3 AND state = 'active'`,
      [this.route.queue, id, retryCount, strikes],
    );
  }

  /** Gives the ids of those that are still ours. */
  async renew(deliveries: Delivery[], db: Sql = this.#database): Promise<Set<string>> {
    return new Set((await this.#boss.touch(this.route.queue, deliveries, { db })).settled);
  }

  /** Returns jobs that never started, without counting an attempt. */
  giveBack(deliveries: Delivery[]): Promise<void> {
    const { queue } = this.route;
    return this.#database.transaction(async (tx) => {
      // Renewing locks those that are still ours. pg-boss has no public way to undo a fetch,
      // and it counts an attempt only for a job that has `started_on`.
      await tx.executeSql(
        `UPDATE ${JOB_TABLE} SET state = 'retry', started_on = NULL, heartbeat_on = NULL
         WHERE name = $1 AND id = ANY($2::uuid[])`,
        [queue, [...(await this.renew(deliveries, tx))]],
      );
      tx.notify({ type: 'jobs', queue });
    });
  }

  /** pg-boss's own retry delay is in whole seconds, so the start time is set after failing. */
  retryLater(delivery: Delivery, delayMs: number): Promise<void> {
    const { queue } = this.route;
    const { id, envelope } = delivery;
    return this.#database.transaction(async (db) => {
      const { affected } = await this.#boss.fail(queue, delivery, null, { db });
      if (affected !== 1) return;
      const counted: Envelope = { ...envelope, failures: envelope.failures + 1 };
      await this.#boss.update(queue, counted, { id, startAfter: asInterval(delayMs), db });
    });
  }

  /** Frees the jobs whose holder has stopped renewing them. */
  reclaim(): Promise<void> {
    const { queue, visibilityTimeoutSeconds } = this.route;
    return this.#database.transaction(async (tx) => {
      const jobs = await select<JobAttempt>(
        tx,
        `SELECT id, retry_count AS "retryCount" FROM ${JOB_TABLE}
         WHERE name = $1 AND ${isAbandoned('$2')} LIMIT 1000 FOR UPDATE SKIP LOCKED`,
        [queue, visibilityTimeoutSeconds],
      );
      if (jobs.length === 0) return;
      await this.#boss.fail(queue, jobs, null, { db: tx });
      tx.notify({ type: 'jobs', queue });
    });
  }
}

function isAbandoned(seconds: string): string {
  return `state = 'active' AND heartbeat_on < now() - make_interval(secs => ${seconds})`;
}

/**
 * One cheap look at many queues, in their order. It stands in for pg-boss's supervisor, which
 * counts every job on each pass and takes no heartbeat under ten seconds.
 */
export function surveyQueues(sql: Sql, routes: readonly Route[]) {
  return select<{ due: boolean; abandoned: boolean }>(
    sql,
    `SELECT
       EXISTS (SELECT 1 FROM ${JOB_TABLE}
         WHERE name = queue AND state < 'active' AND NOT blocked AND start_after <= now()) AS due,
       EXISTS (SELECT 1 FROM ${JOB_TABLE}
         WHERE name = queue AND ${isAbandoned('seconds')}) AS abandoned
     FROM unnest($1::text[], $2::float8[]) WITH ORDINALITY asked(queue, seconds, place)
     ORDER BY place`,
    [routes.map(({ queue }) => queue), routes.map((route) => route.visibilityTimeoutSeconds)],
  );
}
