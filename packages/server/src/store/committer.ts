import type { PgBoss } from 'pg-boss';
import type { Change, Commit, CommitResult, Write } from '../types/store.ts';
import { appendChanges } from './change-feed.ts';
import { type Database, type Transaction, isRefusal } from './database.ts';
import type { Delivery } from './delivery.ts';
import { type Envelope, Outbox, seal } from './outbox.ts';
import type { Subscriptions } from './subscriptions.ts';
import { type Target, WorkingSet, toJson } from './working-set.ts';

const MOST_COMMITS = 500;
const MOST_CHARACTERS = 4_000_000;
/** A small update to a large item makes a large change, which shows only once it is applied. */
const MOST_CHANGED_CHARACTERS = 2 * MOST_CHARACTERS;

/** A commit, copied when it was asked for, so that later changes to its values do not reach it. */
interface Prepared extends Required<Pick<Commit, 'origin' | 'writes' | 'reads'>> {
  readonly messages: readonly { topic: string; envelope: Envelope; delaySeconds?: number }[];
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

function prepare(commit: Commit): Prepared {
  const { origin, reads = [] } = commit;
  let size = 0;
  const writes = (commit.writes ?? []).map((write): Write => {
    if (write.type !== 'set') return write;
    const json = toJson(write.value);
    size += json.length;
    return { ...write, value: JSON.parse(json) };
  });
  const messages = (commit.messages ?? []).map(({ topic, data, messageGroupId, delaySeconds }) => {
    const group = messageGroupId === undefined ? [] : [messageGroupId];
    const envelope = seal({ data, origin }, ...group);
    size += envelope.json.length;
    return { topic, envelope, delaySeconds };
  });
  const delivery = commit.acknowledges as Delivery | undefined;
  return { origin, reads, writes, messages, delivery, size };
}

function targetsOf({ reads, writes }: Prepared): Target[] {
  return [...reads, ...writes];
}

/** Group commit: whatever arrives during one transaction shares the next, in order of arrival. */
export class Committer {
  readonly #database: Database;
  readonly #boss: PgBoss;
  readonly #subscriptions: Subscriptions;
  readonly #waiting: Pending[] = [];
  #draining: Promise<void> | undefined;
  /** Roughly how many rows have been written, which tells when to vacuum. */
  rowsWritten = 0;

  constructor(database: Database, boss: PgBoss, subscriptions: Subscriptions) {
    this.#database = database;
    this.#boss = boss;
    this.#subscriptions = subscriptions;
  }

  async commit(commit: Commit): Promise<CommitResult> {
    const prepared = prepare(commit);
    const { delivery } = prepared;
    if (delivery && delivery.status !== 'held') return { status: 'job-lost' };
    const result = new Promise<CommitResult>((resolve, reject) => {
      this.#waiting.push({ ...prepared, resolve, reject });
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
      await new Promise(setImmediate);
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
      const outcomes = await this.#database.transaction(async (tx) => {
        const written = await this.#write(tx, batch, items);
        mayHaveCommitted = true;
        return written;
      }, items.locks());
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
      } else if (batch.length > 1 && !mayHaveCommitted && isRefusal(error)) {
        // Nothing was committed, so halving the batch safely finds the commit at fault.
        await this.#run(batch.slice(0, batch.length >> 1));
        await this.#run(batch.slice(batch.length >> 1));
      } else {
        for (const pending of batch) settle(pending, { status: 'threw', error });
      }
    }
  }

  /** Gives the outcomes of the first commits: as many as fit, and at least one. */
  async #write(tx: Transaction, batch: Pending[], items: WorkingSet): Promise<Outcome[]> {
    if (batch.some(({ writes, messages }) => writes.length + messages.length > 0)) {
      await this.#subscriptions.refresh(tx);
    }
    await items.load(tx);

    const outbox = new Outbox();
    const outcomes: Outcome[] = [];
    for (const pending of batch) {
      outcomes.push(this.#stage(pending, items, outbox));
      if (items.changedCharacters > MOST_CHANGED_CHARACTERS) break;
    }
    const committed = batch.filter((_, index) => outcomes[index]?.status === 'committed');
    const changes = outcomes.flatMap((it) => (it.status === 'committed' ? it.changes.flat() : []));

    await this.#acknowledge(
      tx,
      committed.flatMap(({ delivery }) => delivery ?? []),
    );
    await items.save(tx);
    await appendChanges(tx, changes);
    await outbox.send(this.#boss, tx);
    for (const { messages } of committed) this.rowsWritten += messages.length || 1;
    this.rowsWritten += changes.length;
    return outcomes;
  }

  #stage(commit: Prepared, items: WorkingSet, outbox: Outbox): Outcome {
    if (!commit.reads.every((read) => items.isCurrent(read))) return { status: 'conflict' };
    let changes: Change[][];
    try {
      changes = items.apply(commit.writes, commit.origin);
    } catch (error) {
      return { status: 'threw', error };
    }

    for (const change of changes.flat()) {
      let envelope: Envelope | undefined;
      for (const route of this.#subscriptions.forChange(change)) {
        const { origin, space, group, id } = change;
        outbox.add(route, (envelope ??= seal({ data: change, origin }, space, group, id)));
      }
    }
    const unheardTopics = new Set<string>();
    for (const { topic, envelope, delaySeconds } of commit.messages) {
      const routes = this.#subscriptions.forTopic(topic);
      if (routes.length === 0) unheardTopics.add(topic);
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
