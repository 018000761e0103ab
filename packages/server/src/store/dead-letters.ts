import type { PgBoss } from 'pg-boss';
import { errorMessage } from '../error-message.ts';
import type { DeadLetter } from '../types/store.ts';
import { type Database, type Sql, select } from './database.ts';
import type { Delivery } from './delivery.ts';
import { keyOf } from './keys.ts';
import { type Contents, type Envelope, Outbox } from './outbox.ts';
import type { Subscriptions } from './subscriptions.ts';

interface StoredLetter extends Omit<DeadLetter, 'data' | 'traceId'> {
  readonly key: string;
  readonly envelope: Envelope;
}

const ID_PATTERN = /^[\da-f-]{36}$/;

/** A retry was refused, because nothing would run it. */
export class NoSubscriberError extends Error {}

/** They are kept outside pg-boss, where a failed job would block its FIFO group. */
export class DeadLetters {
  readonly #database: Database;
  readonly #boss: PgBoss;
  readonly #subscriptions: Subscriptions;

  constructor(database: Database, boss: PgBoss, subscriptions: Subscriptions) {
    this.#database = database;
    this.#boss = boss;
    this.#subscriptions = subscriptions;
  }

  bury(delivery: Delivery, error: unknown): Promise<void> {
    const { id, attempt: attempts, route } = delivery;
    const { key, stepName, topic, deadLetterTopic } = route;
    const envelope = { ...delivery.envelope, failures: 0, strikes: 0 };
    const cause = { error: errorMessage(error), attempts, failedAt: Date.now() };
    const letter: StoredLetter = { id, key, stepName, topic, envelope, ...cause };

    return this.#database.transaction(async (tx) => {
      const { affected } = await this.#boss.deleteJob(route.queue, delivery, { db: tx });
      if (affected !== 1) return;
      await tx.executeSql('INSERT INTO triggery.dead_letters VALUES ($1, $2, $3)', [
        id,
        letter.failedAt,
        JSON.stringify(letter),
      ]);
      if (deadLetterTopic === undefined) return;
      await this.#subscriptions.refresh(tx);
      const outbox = new Outbox();
      const passedOnBy = [...(envelope.passedOnBy ?? []), keyOf(key)];
      for (const target of this.#subscriptions.forTopic(deadLetterTopic)) {
        // Sent back to anywhere it has failed, it would go round for ever.
        if (!passedOnBy.includes(keyOf(target.key)))
          outbox.add(target, { ...envelope, passedOnBy });
      }
      await outbox.send(this.#boss, tx);
    });
  }

  async count(): Promise<number> {
    const query = 'SELECT count(*)::int FROM triggery.dead_letters';
    return (await select<{ count: number }>(this.#database, query))[0]!.count;
  }

  async ids(): Promise<string[]> {
    const query = 'SELECT id FROM triggery.dead_letters ORDER BY failed_at, id';
    return (await select<{ id: string }>(this.#database, query)).map(({ id }) => id);
  }

  /** Newest first. */
  async list(limit: number): Promise<DeadLetter[]> {
    const rows = await select<{ letter_json: string }>(
      this.#database,
      'SELECT letter_json FROM triggery.dead_letters ORDER BY failed_at DESC, id DESC LIMIT $1',
      [Number.isFinite(limit) ? limit : null],
    );
    return rows.map((row) => {
      const letter = JSON.parse(row.letter_json) as StoredLetter;
      const { id, stepName, topic, error, attempts, failedAt } = letter;
      const { data, origin } = JSON.parse(letter.envelope.json) as Contents;
      return { id, stepName, topic, data, error, attempts, traceId: origin.traceId, failedAt };
    });
  }

  /** It goes to the back of its queue, with all of its retries. */
  retry(id: string): Promise<boolean> {
    return this.#database.transaction(async (tx) => {
      const letter = await take(tx, id);
      if (!letter) return false;
      await this.#subscriptions.refresh(tx);
      const route = this.#subscriptions.get(letter.key);
      if (this.#subscriptions.isRetired(letter.key)) {
        throw new NoSubscriberError(
          `Dead letter ${id} was kept: step ${JSON.stringify(letter.stepName)} no longer ` +
            `subscribes to ${JSON.stringify(letter.topic)}. Start it with that trigger, or drop the letter.`,
        );
      }
      await new Outbox().add(route, letter.envelope, 0).send(this.#boss, tx);
      return true;
    });
  }

  async drop(id: string): Promise<boolean> {
    return (await take(this.#database, id)) !== undefined;
  }
}

async function take(sql: Sql, id: string): Promise<StoredLetter | undefined> {
  if (!ID_PATTERN.test(id)) return undefined;
  const [row] = await select<{ letter_json: string }>(
    sql,
    'DELETE FROM triggery.dead_letters WHERE id = $1 RETURNING letter_json',
    [id],
  );
  return row && JSON.parse(row.letter_json);
}
