import { setImmediate as yieldToTimers } from 'node:timers/promises';
import type { PgBoss } from 'pg-boss';
import type { Change, Commit, CommitResult, Write } from '../types/store.ts';
import type { ChangeFeed } from './change-feed.ts';
import { type Database, type Transaction, isRefusal } from './database.ts';
import type { Delivery } from './delivery.ts';
import { KeyClaims } from './idempotency.ts';
import { keyOf, lockOf } from './keys.ts';
import { type Envelope, Outbox, seal } from './outbox.ts';
import type { Subscriptions } from './subscriptions.ts';
import { type Target, WorkingSet, toJson } from './working-set.ts';

const MOST_COMMITS = 500;
const MOST_CHARACTERS = 4_000_000;
/** A small update to a large item makes a large change, which shows only once it is applied. */
const MOST_CHANGED_CHARACTERS = 2 * MOST_CHARACTERS;

interface SealedMessage {
  readonly topic: string;
  readonly envelope: Envelope;
  readonly delaySeconds: number | undefined;
  /** Stands for its topic and idempotency key. */
  readonly key: string | undefined;
}

/** A commit, copied when it was asked for, so that later changes to its values do not reach it. */
interface Prepared extends Required<Pick<Commit, 'origin' | 'writes' | 'reads' | 'broadcasts'>> {
  readonly messages: readonly SealedMessage[];
  /** Those of its messages. */
  readonly keys: readonly string[];
  readonly delivery: Delivery | undefined;
  readonly size: number;
}

interface Pending extends Prepared {
  resolve(result: CommitResult): void;
  reject(error: unknown): void;
}

type Outcome = CommitResult | { readonly status: 'threw'; readonly error: unknown };

/** Rolls a batch back, to be tried again without the commits whose jobs have gone. */
class JobsLost extends Error {
  readonly deliveries: ReadonlySet<Delivery | undefined>;

  constructor(deliveries: Delivery[]) {
    super('Jobs have gone to another worker.');
    this.deliveries = new Set(deliveries);
  }
}

/** Rolls a batch back, to be tried again in halves. */
class BatchTooLarge extends Error {}

function prepare(commit: Commit): Prepared {
  const { origin, reads = [], broadcasts = [] } = commit;
  let size = broadcasts.reduce((sum, { event }) => sum + toJson(event).length, 0);
  const writes = (commit.writes ?? []).map((write): Write => {
    if (write.type !== 'set') return write;
    const json = toJson(write.value);
    size += json.length;
    return { ...write, value: JSON.parse(json) };
  });
  const keys: string[] = [];
  const messages = (commit.messages ?? []).map((message) => {
    const { topic, data, messageGroupId, delaySeconds, idempotencyKey } = message;
    const group = messageGroupId === undefined ? [] : [messageGroupId];
    const envelope = seal({ data, origin }, ...group);
    size += envelope.json.length;
    const key = idempotencyKey === undefined ? undefined : keyOf(topic, idempotencyKey);
    if (key) keys.push(key);
    return { topic, envelope, delaySeconds, key };
  });
  const delivery = commit.acknowledges as Delivery | undefined;
  return { origin, reads, writes, messages, keys, broadcasts, delivery, size };
}

function targetsOf({ reads, writes, broadcasts }: Prepared): Target[] {
  return [...reads, ...writes, ...broadcasts];
}

/** Group commit: whatever arrives during one transaction shares the next, in order of arrival. */
export class Committer {
  readonly #database: Database;
  readonly #boss: PgBoss;
  readonly #subscriptions: Subscriptions;
  readonly #feed: ChangeFeed;
  readonly #waiting: Pending[] = [];
  #draining: Promise<void> | undefined;
  /** Roughly how much has been written, which tells when to vacuum. */
  rowsWritten = 0;
  charactersWritten = 0;

  constructor(database: Database, boss: PgBoss, subscriptions: Subscriptions, feed: ChangeFeed) {
    this.#feed = feed;
    this.#database = database;
    this.#boss = boss;
    this.#subscriptions = subscriptions;
  }

  async commit(commit: Commit): Promise<CommitResult> {
    const prepared = prepare(commit);
    const { delivery } = prepared;
    if (delivery && delivery.status !== 'held') return { status: 'job-lost' };
    const result = new Promise<CommitResult>((resolve, reject) => {
      this.#waiting.push(Object.assign(prepared, { resolve, reject }));
    });
    if (delivery) {
      delivery.status = 'settling';
      delivery.commit = result;
    }
    this.#draining ??= this.#drain();
    return result;
  }

  async idle(): Promise<void> {
    await this.#draining;
  }

  async #drain(): Promise<void> {
    do {
      await yieldToTimers();
      await this.#run(this.#takeBatch());
    } while (this.#waiting.length > 0);
    this.#draining = undefined;
  }

  #takeBatch(): Pending[] {
    let count = 0;
    let size = 0;
    while (count < Math.min(this.#waiting.length, MOST_COMMITS) && size < MOST_CHARACTERS) {
      size += this.#waiting[count++]!.size;
    }
    return this.#waiting.splice(0, count);
  }

  async #run(batch: Pending[]): Promise<void> {
    if (batch.length === 0) return;
    let mayHaveCommitted = false;
    try {
      const items = new WorkingSet(batch.flatMap(targetsOf));
      const keys = batch.flatMap(({ keys }) => keys);
      const outcomes = await this.#database.transaction(
        async (tx) => {
          const written = await this.#write(tx, batch, items, keys);
          mayHaveCommitted = true;
          return written;
        },
        [...items.locks(), ...keys.map(lockOf)],
      );
      outcomes.forEach((outcome, index) => settle(batch[index]!, outcome));
      const fitting = outcomes.length;
      for (let next = fitting; next < batch.length; next += fitting) {
        await this.#run(batch.slice(next, next + fitting));
      }
    } catch (error) {
      if (error instanceof JobsLost) {
        const isLost = (pending: Pending) => error.deliveries.has(pending.delivery);
        for (const pending of batch.filter(isLost)) settle(pending, { status: 'job-lost' });
        await this.#run(batch.filter((pending) => !isLost(pending)));
      } else if (
        batch.length > 1 &&
        !mayHaveCommitted &&
        (error instanceof BatchTooLarge || isRefusal(error))
      ) {
        // Nothing was committed, so halving the batch safely finds the commit at fault.
        await this.#run(batch.slice(0, batch.length >> 1));
        await this.#run(batch.slice(batch.length >> 1));
      } else {
        for (const pending of batch) settle(pending, { status: 'threw', error });
      }
    }
  }

  /** Gives the outcomes of the first commits: as many as fit, and at least one. */
  async #write(
    tx: Transaction,
    batch: Pending[],
    items: WorkingSet,
    keys: string[],
  ): Promise<Outcome[]> {
    if (batch.some(({ writes, messages }) => writes.length + messages.length > 0)) {
      await this.#subscriptions.refresh(tx);
    }
    const mostBytes = batch.length > 1 ? MOST_CHANGED_CHARACTERS : Number.MAX_SAFE_INTEGER;
    if (!(await items.load(tx, mostBytes))) throw new BatchTooLarge();
    const claims = await KeyClaims.load(tx, keys);

    const outbox = new Outbox();
    const outcomes: Outcome[] = [];
    for (const pending of batch) {
      outcomes.push(this.#stage(pending, items, claims, outbox));
      if (items.changedCharacters > MOST_CHANGED_CHARACTERS) break;
    }
    const committed = batch.filter((_, index) => outcomes[index]?.status === 'committed');
    const changes = outcomes.flatMap((it) => (it.status === 'committed' ? it.changes.flat() : []));

    await this.#acknowledge(
      tx,
      committed.flatMap(({ delivery }) => delivery ?? []),
    );
    await this.#finishClearing(tx, items);
    await items.save(tx);
    await claims.save(tx);
    await this.#feed.append(
      tx,
      outcomes.flatMap((it, index) =>
        it.status === 'committed' ? [...it.changes.flat(), ...batch[index]!.broadcasts] : [],
      ),
    );
    await outbox.send(this.#boss, tx);
    for (const { messages } of committed) this.rowsWritten += messages.length || 1;
    this.rowsWritten += changes.length;
    this.charactersWritten += items.changedCharacters + outbox.characters;
    return outcomes;
  }

  async #finishClearing(tx: Transaction, items: WorkingSet): Promise<void> {
    for await (const changes of items.finishClearing(tx)) {
      const outbox = new Outbox();
      this.#addJobs(changes, outbox);
      await outbox.send(this.#boss, tx);
      this.rowsWritten += changes.length;
      await yieldToTimers();
    }
  }

  #addJobs(changes: readonly Change[], outbox: Outbox): void {
    for (const change of changes) {
      let envelope: Envelope | undefined;
      for (const route of this.#subscriptions.forChange(change)) {
        const { origin, space, group, id } = change;
        outbox.add(route, (envelope ??= seal({ data: change, origin }, space, group, id)));
      }
    }
  }

  #stage(commit: Prepared, items: WorkingSet, claims: KeyClaims, outbox: Outbox): Outcome {
    if (!commit.reads.every((read) => items.isCurrent(read))) return { status: 'conflict' };
    let changes: Change[][];
    try {
      changes = items.apply(commit.writes, commit.origin);
    } catch (error) {
      return { status: 'threw', error };
    }

    this.#addJobs(changes.flat(), outbox);
    const unheardTopics = new Set<string>();
    for (const { topic, envelope, delaySeconds, key } of commit.messages) {
      const routes = this.#subscriptions.forTopic(topic);
      if (routes.length === 0) unheardTopics.add(topic);
      else if (key && !claims.claim(key)) continue;
      for (const route of routes) outbox.add(route, envelope, delaySeconds);
    }
    return { status: 'committed', changes, unheardTopics: [...unheardTopics] };
  }

  /** A finished job is deleted at once, which leaves nothing to prune. */
  async #acknowledge(tx: Transaction, deliveries: Delivery[]): Promise<void> {
    for (const queue of new Set(deliveries.map(({ route }) => route.queue))) {
      const jobs = deliveries.filter(({ route }) => route.queue === queue);
      const { affected, settled } = await this.#boss.deleteJob(queue, jobs, { db: tx });
      if (affected === jobs.length) continue;
      // Of two deliveries of one job, only the later can have been the one deleted.
      const isStale = (job: Delivery) =>
        !settled?.includes(job.id) ||
        jobs.some(({ id, retryCount }) => id === job.id && retryCount > job.retryCount);
      throw new JobsLost(jobs.filter(isStale));
    }
  }
}

function settle({ delivery, resolve, reject }: Pending, outcome: Outcome): void {
  if (delivery) {
    if (outcome.status === 'job-lost') delivery.lose();
    else delivery.status = outcome.status === 'committed' ? 'acknowledged' : 'held';
  }
  if (outcome.status === 'threw') reject(outcome.error);
  else resolve(outcome);
}
