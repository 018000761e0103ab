// The queues that are compared. `location` is a database's URL or an embedded store's folder.
import { setImmediate } from 'node:timers/promises';
import { PGlite } from '@electric-sql/pglite';
import { createServer, queue, step } from '@triggery/server';
import { Queue, Worker } from 'bullmq';
import { fromPglite, PgBoss } from 'pg-boss';

export interface JobQueue {
  /** Resolves when the jobs are stored. */
  send(numbers: number[]): Promise<unknown>;
  close(): Promise<void>;
}

type Handle = (number: number) => void | Promise<void>;
export type OpenQueue = (location: string, handle: Handle) => Promise<JobQueue>;

const TOPIC = 'work';
const JOBS_AT_ONCE = 100;
const PG_BOSS_BATCH = 500;

export function isPostgres(location: string): boolean {
  return location.startsWith('postgres:');
}

export function storeOptions(location: string): { databaseUrl: string } | { dataDir: string } {
  return isPostgres(location) ? { databaseUrl: location } : { dataDir: location };
}

function triggeryWith(concurrency: number | undefined): OpenQueue {
  return async (location, handle) => {
    const infrastructure = { queue: concurrency ? { concurrency } : {} };
    const work = step({ name: 'Work', triggers: [queue(TOPIC, { infrastructure })] }, (data) =>
      handle((data as { number: number }).number),
    );
    const server = createServer({ steps: [work], ...storeOptions(location) });
    await server.start();
    return {
      send: (numbers) =>
        Promise.all(numbers.map((number) => server.enqueue({ topic: TOPIC, data: { number } }))),
      close: () => server.stop(),
    };
  };
}

/** Batches that follow each other with no pause, and a NOTIFY to wake the idle worker. */
const pgBoss: OpenQueue = async (location, handle) => {
  const embedded = isPostgres(location) ? undefined : await PGlite.create(location);
  const boss = new PgBoss({
    ...(embedded
      ? { db: fromPglite(embedded), backend: 'pglite' }
      : { connectionString: location }),
    useListenNotify: true,
  });
  await boss.start();
  await boss.createQueue(TOPIC, { notify: true });
  const options = { batchSize: PG_BOSS_BATCH, burstWhenBatchFull: true };
  await boss.work<{ number: number }>(TOPIC, options, async (jobs) => {
    await Promise.all(jobs.map(({ data }) => handle(data.number)));
    // PGlite's queries would starve timers.
    await setImmediate();
  });
  return {
    send: (numbers) =>
      numbers.length === 1
        ? boss.send(TOPIC, { number: numbers[0] })
        : boss.insert(
            TOPIC,
            numbers.map((number) => ({ data: { number } })),
          ),
    async close() {
      await boss.stop();
      await embedded?.close();
    },
  };
};

const bullMq: OpenQueue = async (location, handle) => {
  const { hostname, port } = new URL(location);
  const connection = { host: hostname, port: Number(port) };
  const name = `${TOPIC}-${process.pid}`;
  const producer = new Queue(name, { connection });
  const worker = new Worker<{ number: number }>(name, async ({ data }) => handle(data.number), {
    connection,
    concurrency: JOBS_AT_ONCE,
    removeOnComplete: { count: 0 },
  });
  await worker.waitUntilReady();
  return {
    send: (numbers) => producer.addBulk(numbers.map((number) => ({ name, data: { number } }))),
    async close() {
      await worker.close();
      await producer.close();
    },
  };
};

export const queues: Record<string, OpenQueue> = {
  triggery: triggeryWith(JOBS_AT_ONCE),
  'triggery-default': triggeryWith(undefined),
  'pg-boss': pgBoss,
  bullmq: bullMq,
};
