import type { PgBoss } from 'pg-boss';
import type { Change, Subscription } from '../types/store.ts';
import { type Database, type Sql, select } from './database.ts';
import { keyOf } from './keys.ts';
import { LAYOUT_LOCK } from './layout.ts';

/** We count failures ourselves, so pg-boss must never give up on a job. */
const ENDLESS_RETRIES = 2 ** 31 - 1;
const NEXT_REVISION =
  'UPDATE triggery.layout SET subscriptions_revision = subscriptions_revision + 1';

/** A subscription with the name of its pg-boss queue. */
export interface Route extends Subscription {
  readonly queue: string;
}

/** pg-boss cannot change a queue's policy, so each policy has a queue of its own. */
function toRoute(subscription: Subscription): Route {
  const fifo = subscription.fifo || subscription.changes !== undefined;
  const queue = `${fifo ? 'fifo' : 'standard'}_${keyOf(subscription.key)}`;
  return { ...subscription, fifo, queue };
}

/** A step that changed between standard and FIFO may have left jobs in its other queue. */
export function withFormerRoute(route: Route): Route[] {
  const former = toRoute({ ...route, fifo: !route.fifo });
  return former.queue === route.queue ? [route] : [route, former];
}

/** The subscriptions of every process, cached. A retired one keeps its jobs and gets no more. */
export class Subscriptions {
  readonly #database: Database;
  readonly #boss: PgBoss;
  #own = new Map<string, Route>();
  #all: Route[] = [];
  #byTopic = new Map<string, Route[]>();
  #toChanges: Route[] = [];
  #retired = new Set<string>();
  #revision = -1;
  /** A process that never has, such as a command, knows nothing of what should run. */
  hasSubscribed = false;

  constructor(database: Database, boss: PgBoss) {
    this.#database = database;
    this.#boss = boss;
  }

  all(): readonly Route[] {
    return this.#all;
  }

  isOwn(key: string): boolean {
    return this.#own.has(key);
  }

  isRetired(key: string): boolean {
    return this.#retired.has(key);
  }

  get(key: string): Route {
    const route = this.#own.get(key) ?? this.#all.find((other) => other.key === key);
    if (route) return route;
    throw new Error(`There is no subscription ${JSON.stringify(key)}. Subscribe to it first.`);
  }

  forTopic(topic: string): readonly Route[] {
    return this.#byTopic.get(topic) ?? [];
  }

  forChange({ space, group, id }: Change): Route[] {
    return this.#toChanges.filter(
      ({ changes }) =>
        changes?.space === space && (changes.group ?? group) === group && (changes.id ?? id) === id,
    );
  }

  /** Call it in each transaction that sends, so that no subscription made before it is missed. */
  async refresh(sql: Sql): Promise<void> {
    if (!this.#database.shared && this.#revision >= 0) return;
    const [latest] = await select<{ revision: number }>(
      sql,
      'SELECT subscriptions_revision AS revision FROM triggery.layout',
    );
    if (latest!.revision !== this.#revision) await this.#load(sql);
  }

  async replaceOwn(subscriptions: readonly Subscription[]): Promise<void> {
    const routes = subscriptions.map(toRoute);
    for (const { queue, fifo } of routes) {
      const policy = fifo ? 'key_strict_fifo' : 'standard';
      await this.#boss.createQueue(queue, { policy, retryLimit: ENDLESS_RETRIES, retryDelay: 0 });
    }
    const steps = new Set(routes.map(({ stepName }) => stepName));
    // Steps we know nothing of may belong to other processes, which may be down just now.
    const isReplaced = ({ key, stepName }: Route) =>
      !this.#database.shared || this.#own.has(key) || steps.has(stepName);

    await this.#database.transaction(
      async (tx) => {
        await this.refresh(tx);
        await tx.executeSql(
          'UPDATE triggery.subscriptions SET retired = true WHERE key = ANY($1::text[])',
          [this.#all.filter(isReplaced).map(({ key }) => keyOf(key))],
        );
        await tx.executeSql(
          `INSERT INTO triggery.subscriptions (key, subscription_json)
           SELECT entry->>0, entry->>1 FROM jsonb_array_elements($1::text::jsonb) entry
           ON CONFLICT (key) DO UPDATE
           SET subscription_json = excluded.subscription_json, retired = false, seen_at = now()`,
          [JSON.stringify(subscriptions.map((it) => [keyOf(it.key), JSON.stringify(it)]))],
        );
        await tx.executeSql(NEXT_REVISION);
      },
      [LAYOUT_LOCK],
    );
    this.#own = new Map(routes.map((route) => [route.key, route]));
    this.hasSubscribed = true;
    await this.#load(this.#database);
  }

  /**
   * Shows that this process still runs its steps, and retires those that none has run for a week,
   * so that the queue of a deleted step does not grow for ever. Gives the ones it retired.
   */
  async retireForgotten(): Promise<Subscription[]> {
    if (!this.#database.shared || !this.hasSubscribed) return [];
    const own = [...this.#own.keys()].map((key) => keyOf(key));
    return this.#database.transaction(
      async (tx) => {
        // Our own are that old only if we were cut off for a week: they are revived.
        const changed = await select<{ json: string; retired: boolean }>(
          tx,
          `UPDATE triggery.subscriptions SET retired = NOT retired
           WHERE seen_at < now() - interval '7 days' AND retired = (key = ANY($1::text[]))
           RETURNING subscription_json AS json, retired`,
          [own],
        );
        await tx.executeSql(
          'UPDATE triggery.subscriptions SET seen_at = now() WHERE key = ANY($1::text[])',
          [own],
        );
        if (changed.length > 0) await tx.executeSql(NEXT_REVISION);
        return changed.filter(({ retired }) => retired).map(({ json }) => JSON.parse(json));
      },
      [LAYOUT_LOCK],
    );
  }

  async #load(sql: Sql): Promise<void> {
    const rows = await select<{ revision: number; json: string | null; retired: boolean }>(
      sql,
      `SELECT subscriptions_revision AS revision, subscription_json AS json, retired
       FROM triggery.layout LEFT JOIN triggery.subscriptions ON true ORDER BY key`,
    );
    // Loads on different connections may finish out of order.
    if (rows[0]!.revision < this.#revision) return;
    this.#revision = rows[0]!.revision;
    this.#all = [];
    this.#byTopic = new Map();
    this.#toChanges = [];
    this.#retired = new Set();
    for (const { json, retired } of rows) {
      if (json === null) continue;
      const route = toRoute(JSON.parse(json));
      this.#all.push(route);
      if (retired) this.#retired.add(route.key);
      else if (route.changes) this.#toChanges.push(route);
      else this.#byTopic.set(route.topic, [...this.forTopic(route.topic), route]);
    }
  }
}
