import type { Origin, QueueDepth, Store, StoreOptions } from '../types/store.ts';
import { ChangeFeed } from './change-feed.ts';
import { Committer } from './committer.ts';
import { type Connection, connect } from './connect.ts';
import { Consumers } from './consumers.ts';
import { DeadLetters } from './dead-letters.ts';
import { measureDepths } from './depths.ts';
import { createHousekeeper } from './housekeeper.ts';
import { Isolation } from './isolation.ts';
import { getItem, listGroups, listItems, pageItems } from './items.ts';
import { Outbox, seal } from './outbox.ts';
import { repeat } from './repeat.ts';
import { Retirement } from './retirement.ts';
import { RunLog } from './run-log.ts';
import { Subscriptions } from './subscriptions.ts';
import { claimTick, readTick } from './ticks.ts';

const RENEW_MS = 100;
const SWEEP_MS = 500;
const RUN_LOG_MS = 250;
const ANALYSIS_MS = 1000;
const TIDYING_MS = 100;
/** An outage fails every loop several times a second, and one line says as much as all of them. */
const REPEATED_ERROR_MS = 5000;

type OnError = StoreOptions['onError'];

export async function openStore(options: StoreOptions): Promise<Store> {
  const onError = withoutRepeats((error) => options.onError(error));
  const connection = await connect({ ...options, onError });
  try {
    return await assembleStore(connection, { ...options, onError });
  } catch (error) {
    await connection.disconnect();
    throw error;
  }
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

export async function assembleStore(
  { database, boss, disconnect }: Connection,
  { onError, onWarning = () => {}, maxBytesInHand = Infinity }: StoreOptions,
): Promise<Store> {
  const subscriptions = new Subscriptions(database, boss);
  const feed = new ChangeFeed(database, onError);
  const committer = new Committer(database, boss, subscriptions, feed);
  const deadLetters = new DeadLetters(database, boss, subscriptions);
  const consumers = new Consumers(database, boss, {
    committer,
    deadLetters,
    isolation: new Isolation(),
    room: { bytes: Math.min(maxBytesInHand, Number.MAX_SAFE_INTEGER) },
    onError,
  });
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
  const housekeeper = createHousekeeper(database, { boss, committer, feed, runs, retirement });
  const loops = [
    repeat(RENEW_MS, () => consumers.renew(), onError),
    repeat(SWEEP_MS, () => consumers.sweep(), onError),
    repeat(RUN_LOG_MS, () => runs.flush(), onError),
    repeat(ANALYSIS_MS, housekeeper.analyse, onError),
    repeat(TIDYING_MS, housekeeper.tidy, onError),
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

  function advanceTick(key: string, at: number, origin: Origin | undefined): Promise<boolean> {
    return database.transaction(async (tx) => {
      if (!(await claimTick(tx, key, at))) return false;
      if (!origin) return true;
      const route = subscriptions.get(key);
      const [depth] = await measureDepths(tx, route.skipsOverlap ? [route] : []);
      if (depth && depth.waiting + depth.active > 0) {
        onWarning(`Step "${route.stepName}" skipped a tick, as an earlier one is unfinished.`);
      } else {
        await new Outbox().add(route, seal({ data: at, origin })).send(boss, tx);
      }
      return true;
    });
  }

  async function ping(): Promise<void> {
    // It changes nothing, but a read-only database refuses it.
    await database.executeSql('UPDATE triggery.layout SET version = version WHERE false');
  }

  return {
    get: (address) => getItem(database, address),
    list: (space, group) => listItems(database, space, group),
    page: (space, group, range) => pageItems(database, space, group, range),
    listGroups: () => listGroups(database),
    commit: (commit) =>
      closing ? Promise.reject(new Error('The store is closed.')) : committer.commit(commit),
    async subscribe(own) {
      await subscriptions.replaceOwn(own);
      await retirement.report().catch(onError);
    },
    consume: (key, work) => consumers.consume(subscriptions.get(key), work),
    lastTick: (key) => readTick(database, key),
    advanceTick,
    watch: (space, group, watcher) => feed.watch(space, group, watcher),
    recordRun: (run) => runs.record(run),
    listRuns: (query) => runs.list(query),
    queueDepths,
    countDeadLetters: () => deadLetters.count(),
    listDeadLetters: (limit) => deadLetters.list(limit),
    listDeadLetterIds: () => deadLetters.ids(),
    retryDeadLetter: (id) => deadLetters.retry(id),
    dropDeadLetter: (id) => deadLetters.drop(id),
    ping,
    close: () => (closing ??= close()),
  };
}
