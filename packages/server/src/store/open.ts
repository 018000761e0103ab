import type { PgBoss } from 'pg-boss';
import type { QueueDepth, Store, StoreOptions } from '../types/store.ts';
import { ChangeFeed } from './change-feed.ts';
import { Committer } from './committer.ts';
import { Consumers } from './consumers.ts';
import type { Database } from './database.ts';
import { DeadLetters } from './dead-letters.ts';
import { measureDepths } from './depths.ts';
import { createHousekeeper } from './housekeeper.ts';
import { getItem, listGroups, listItems } from './items.ts';
import { LAYOUT_LOCK, QUEUE_SCHEMA, migrate } from './layout.ts';
import { Outbox, seal } from './outbox.ts';
import { repeat } from './repeat.ts';
import { Retirement } from './retirement.ts';
import { RunLog } from './run-log.ts';
import { Subscriptions } from './subscriptions.ts';
import { claimTick, readTick } from './ticks.ts';

const RENEW_MS = 100;
const SWEEP_MS = 500;
const RUN_LOG_MS = 250;
const HOUSEKEEPING_MS = 1000;
/** An outage fails every loop several times a second, and one line says as much as all of them. */
const REPEATED_ERROR_MS = 5000;

type OnError = StoreOptions['onError'];

export async function openStore(options: StoreOptions): Promise<Store> {
  const onError = withoutRepeats((error) => options.onError(error));
  // Loaded only when a store opens: Jest can then import a step, though it cannot load pg-boss.
  const { PgBoss } = await import('pg-boss');
  const database = options.databaseUrl
    ? (await import('./postgres.ts')).connectPostgres(options.databaseUrl, onError)
    : await (await import('./embedded.ts')).openEmbedded(options.dataDir);
  const boss = new PgBoss({
    db: { executeSql: database.executeSql },
    backend: database.shared ? 'postgres' : 'pglite',
    schema: QUEUE_SCHEMA,
    supervise: false,
    schedule: false,
    registerInstance: false,
    openTelemetry: { enabled: false },
  });
  boss.on('error', onError);
  const disconnect = () => boss.stop({ graceful: false }).finally(() => database.close());
  try {
    await checkConnection(database);
    await migrate(database);
    await startAlone(database, boss);
    return await assemble(database, boss, { ...options, onError }, disconnect);
  } catch (error) {
    await disconnect();
    throw error;
  }
}

async function checkConnection(database: Database): Promise<void> {
  try {
    await database.executeSql('SELECT 1');
  } catch (cause) {
    const { message, code } = cause as NodeJS.ErrnoException;
    throw new Error(
      `Could not connect to PostgreSQL: ${message || code}. ` +
        'Check that it is running, and check --database-url or DATABASE_URL.',
      { cause },
    );
  }
}

/** Two processes that install pg-boss at once collide on its schema. */
async function startAlone(database: Database, boss: PgBoss): Promise<void> {
  const start = async () => void (await boss.start());
  await (database.shared ? database.transaction(start, [LAYOUT_LOCK]) : start());
}

function withoutRepeats(onError: OnError): OnError {
  let last = { text: '', at: -Infinity };
  return (error) => {
    const next = { text: error instanceof Error ? error.message : '', at: performance.now() };
    if (next.text === last.text && next.at - last.at < REPEATED_ERROR_MS) return;
    last = next;
    onError(error);
  };
}

async function assemble(
  database: Database,
  boss: PgBoss,
  { onError, onWarning = () => {} }: StoreOptions,
  disconnect: () => Promise<void>,
): Promise<Store> {
  const subscriptions = new Subscriptions(database, boss);
  const committer = new Committer(database, boss, subscriptions);
  const deadLetters = new DeadLetters(database, boss, subscriptions);
  const consumers = new Consumers(database, boss, { committer, deadLetters, onError });
  const feed = new ChangeFeed(database, onError);
  const runs = new RunLog(database);
  const retirement = new Retirement(database, subscriptions, onWarning);

  await subscriptions.refresh(database);
  await database.listen({
    onReconnect: () => feed.restart(),
    onNotice(notice) {
      if (notice.type === 'jobs') consumers.wake(notice.queue);
      else feed.announce(notice.groupKey, notice.firstPosition);
    },
  });
  const keepHouse = createHousekeeper(database, { committer, runs, retirement });
  const loops = [
    repeat(RENEW_MS, () => consumers.renew(), onError),
    repeat(SWEEP_MS, () => consumers.sweep(), onError),
    repeat(RUN_LOG_MS, () => runs.flush(), onError),
    repeat(HOUSEKEEPING_MS, keepHouse, onError),
  ];

  let closing: Promise<void> | undefined;
  async function close(): Promise<void> {
    consumers.abandon();
    feed.close();
    await Promise.all(loops.map((stop) => stop()));
    await committer.idle();
    await runs.flush().catch(onError);
    await disconnect();
  }

  async function queueDepths(): Promise<QueueDepth[]> {
    await subscriptions.refresh(database);
    const routes = subscriptions.all();
    return (await measureDepths(database, routes)).filter(
      ({ waiting, active }, index) =>
        waiting + active > 0 || !subscriptions.isRetired(routes[index]!.key),
    );
  }

  return {
    get: (address) => getItem(database, address),
    list: (space, group) => listItems(database, space, group),
    listGroups: () => listGroups(database),
    commit: (commit) =>
      closing ? Promise.reject(new Error('The store is closed.')) : committer.commit(commit),
    async subscribe(own) {
      await subscriptions.replaceOwn(own);
      await retirement.report().catch(onError);
    },
    consume: (key, work) => consumers.consume(subscriptions.get(key), work),
    lastTick: (key) => readTick(database, key),
    advanceTick: (key, at, origin) =>
      database.transaction(async (tx) => {
        if (!(await claimTick(tx, key, at))) return false;
        if (!origin) return true;
        await new Outbox().add(subscriptions.get(key), seal({ data: at, origin })).send(boss, tx);
        return true;
      }),
    watch: (space, group, watcher) => feed.watch(space, group, watcher),
    recordRun: (run) => runs.record(run),
    listRuns: (query) => runs.list(query),
    queueDepths,
    listDeadLetters: (limit) => deadLetters.list(limit),
    retryDeadLetter: (id) => deadLetters.retry(id),
    dropDeadLetter: (id) => deadLetters.drop(id),
    ping: async () => void (await database.executeSql('SELECT 1')),
    close: () => (closing ??= close()),
  };
}
