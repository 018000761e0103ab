import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { MIGRATIONS, migrate } from '../src/store/layout.ts';
import { connectPostgres } from '../src/store/postgres.ts';
import type { Change, Store } from '../src/types/store.ts';
import { describeOnPostgres, query } from './support/postgres.ts';
import {
  collect,
  done,
  follow,
  gate,
  increment,
  open,
  origin,
  range,
  send,
  subscription,
  until,
} from './support/stores.ts';

describeOnPostgres('stores that share a database', (cluster) => {
  let databaseUrl: string;
  let stores: [Store, Store, Store];
  const errors: unknown[] = [];
  const jobTable = 'triggery_queue.job_common';

  beforeEach(async () => {
    databaseUrl = await cluster.createDatabase();
    const opening = range(3).map(() => open({ databaseUrl, dataDir: '' }, errors));
    stores = (await Promise.all(opening)) as typeof stores;
  }, 60_000);
  afterEach(async () => {
    await Promise.all(stores.map((store) => store.close()));
    errors.length = 0;
  });

  test('of those that saw an item absent or a group empty, one commits', async () => {
    for (const round of range(20)) {
      const group = { space: '', group: `claim ${round}` };
      const byItem = round % 2 === 0;
      const claims = stores.map((store, index) =>
        store.commit({
          origin,
          reads: [{ ...group, ...(byItem && { id: 'a' }), items: [] }],
          writes: [{ type: 'set', ...group, id: byItem ? 'a' : `${index}`, value: index }],
        }),
      );
      const statuses = (await Promise.all(claims)).map(({ status }) => status);
      expect(statuses.sort()).toEqual(['committed', 'conflict', 'conflict']);
    }
  });

  test('racing updates all count, and reach watchers and triggers in order', async () => {
    const [first, second, third] = stores;
    await first.subscribe([subscription('changes', { changes: { space: 'feed' } })]);
    const watcher = await follow(second, 'feed', 'race');
    const racing = stores.map(async (store) => {
      for (let left = 20; left > 0; left--) {
        await store.commit({ origin, writes: [increment('race', 'count', 'feed')] });
      }
    });
    await Promise.all(racing);
    const triggered: unknown[] = [];
    for (const store of [first, third]) {
      collect(store, 'changes', ({ data }) => (triggered.push((data as Change).newValue), done));
    }
    await until(() => expect(triggered).toEqual(range(61).slice(1)));
    await until(() => expect(watcher.values()).toEqual(triggered));
    expect(errors).toEqual([]);
  });

  test('FIFO groups run one job at a time and in order, whoever sends, fails and takes them', async () => {
    const options = { fifo: true, concurrency: 3, retryDelayMs: 1 };
    for (const store of stores) await store.subscribe([subscription('contended', options)]);
    const seen = range(8).map((): unknown[] => []);
    for (const store of stores) {
      collect(store, 'contended', async ({ data, attempt }) => {
        const [group, n] = data as [number, number];
        seen[group]!.push(n);
        await new Promise(setImmediate);
        seen[group]!.push('end');
        return n % 4 === 0 && attempt === 1 ? { status: 'failed', error: 'Not yet' } : done;
      });
    }
    for (const n of range(20)) {
      const messages = range(8).map((group) => ({
        topic: 'contended',
        data: [group, n],
        messageGroupId: `${group}`,
      }));
      await stores[n % 3]!.commit({ origin, messages });
    }
    const expected = range(20).flatMap((n) => (n % 4 === 0 ? [n, 'end', n, 'end'] : [n, 'end']));
    await until(() => expect(seen).toEqual(seen.map(() => expected)));
    expect(errors).toEqual([]);
  });

  test("one's subscriptions leave another's alone, but replace those of the same step", async () => {
    const [first, second, third] = stores;
    await first.subscribe([subscription('kept'), subscription('old', { stepName: 'Moved' })]);
    await second.subscribe([subscription('new', { stepName: 'Moved' })]);
    const messages = ['kept', 'old', 'new'].map((topic) => ({ topic, data: 1 }));
    expect(await third.commit({ origin, messages })).toMatchObject({ unheardTopics: ['old'] });
  });

  test("a dead holder's job runs again, first in its group and with its retries unspent", async () => {
    const [dying, heir] = stores;
    const options = { fifo: true, maxRetries: 1, visibilityTimeoutSeconds: 0.5 };
    for (const store of [dying, heir]) await store.subscribe([subscription('held', options)]);
    await send(dying, 'held', 'a', 'b');
    const stuck = collect(dying, 'held', () => gate().released.then(() => done));
    await until(() => expect(stuck.data()).toEqual(['a']));
    await dying.close();
    expect(stuck.jobs[0]!.loss).toBeInstanceOf(Error);

    const worker = collect(heir, 'held', ({ attempt }) =>
      attempt === 2 ? { status: 'failed', error: 'No' } : done,
    );
    await until(() => expect(worker.data()).toEqual(['a', 'a', 'b']));
  });

  test('a holder whose job has gone to another can neither commit, fail nor bury it', async () => {
    const [store] = stores;
    await store.subscribe([subscription('stale')]);
    await send(store, 'stale', 'commit', 'failed', 'dead', 'kept');
    const { released, release } = gate();
    const statuses: Record<string, string> = {};
    const worker = collect(store, 'stale', async (job) => {
      await released;
      if (job.data === 'failed' || job.data === 'dead') return { status: job.data, error: 'No' };
      const commit = { origin, writes: [increment('stale')], acknowledges: job };
      statuses[job.data as string] = (await store.commit(commit)).status;
      return done;
    });
    await until(() => expect(worker.jobs).toHaveLength(4));
    const taken = worker.jobs.slice(0, 3).map(({ id }) => id);
    await query(databaseUrl, `UPDATE ${jobTable} SET retry_count = 1 WHERE id = ANY($1)`, [taken]);
    release();
    await worker.stop();

    expect(statuses).toEqual({ commit: 'job-lost', kept: 'committed' });
    expect(await store.list('', 'stale')).toMatchObject([{ value: 1 }]);
    expect(await store.queueDepths()).toMatchObject([{ waiting: 0, active: 3 }]);
  });

  test('a job that is lost while it runs is aborted, and one that keeps being lost is set aside', async () => {
    const [store] = stores;
    await store.subscribe([subscription('poison', { visibilityTimeoutSeconds: 0.5 })]);
    await send(store, 'poison', 1);
    const worker = collect(store, 'poison', async (job) => {
      await new Promise((resolve) => (job.onLost = resolve));
      return done;
    });
    await until(() => expect(worker.jobs).toHaveLength(1));
    await query(
      databaseUrl,
      `UPDATE ${jobTable} SET retry_count = 6, data = data || '{"strikes":5}'`,
    );
    await until(async () =>
      expect(await store.listDeadLetters(5)).toMatchObject([
        { error: expect.stringContaining('5 times while it ran alone') },
      ]),
    );
    await worker.stop();
    expect(worker.jobs).toHaveLength(1);
  });

  test('commits that may have gone through are not tried again', async () => {
    // Stands for a statement timeout that strikes between COMMIT and the release of the locks.
    await query(
      databaseUrl,
      `CREATE SEQUENCE unlocks;
       CREATE FUNCTION pg_advisory_unlock_all() RETURNS void LANGUAGE plpgsql AS $$ BEGIN
         IF EXISTS (SELECT FROM triggery.items) AND nextval('unlocks') = 1 THEN RAISE query_canceled; END IF;
         PERFORM pg_catalog.pg_advisory_unlock_all();
       END $$`,
    );
    const options = encodeURIComponent('-c search_path=public,pg_catalog');
    const store = await open({ databaseUrl: `${databaseUrl}?options=${options}`, dataDir: '' });
    const commits = range(2).map(() => store.commit({ origin, writes: [increment('doubt')] }));
    await Promise.allSettled(commits);
    await store.close();
    expect(await query(databaseUrl, 'SELECT is_called FROM unlocks')).toEqual([
      { is_called: true },
    ]);
    expect(await stores[0].list('', 'doubt')).toMatchObject([{ value: 2 }]);
  });

  test('small updates to a large item are spread over transactions, in order', async () => {
    const [store] = stores;
    const address = { space: 'feed', group: 'large', id: 'a' };
    const padding = 'x'.repeat(1_000_000);
    const apply = (item: unknown) => ({ padding, n: ((item as { n: number } | null)?.n ?? 0) + 1 });
    const results = await Promise.all(
      range(12).map(() =>
        store.commit({ origin, writes: [{ type: 'update', ...address, apply }] }),
      ),
    );
    expect(results).toMatchObject(
      range(12).map((n) => ({ changes: [[{ newValue: { n: n + 1 } }]] })),
    );
    const transactions = await query(
      databaseUrl,
      'SELECT DISTINCT xmin::text FROM triggery.changes',
    );
    expect(transactions.length).toBeGreaterThan(1);
  });

  test('a watcher whose changes were pruned before it read them gets a new snapshot', async () => {
    const [writer, reader] = stores;
    const watcher = await follow(reader, 'feed', 'pruned');
    await query(
      databaseUrl,
      `CREATE FUNCTION prune() RETURNS trigger LANGUAGE plpgsql
         AS 'BEGIN DELETE FROM triggery.changes; RETURN NULL; END';
       CREATE TRIGGER prune AFTER INSERT ON triggery.changes EXECUTE FUNCTION prune()`,
    );
    await writer.commit({ origin, writes: [increment('pruned', 'count', 'feed')] });
    await until(() => expect(watcher.snapshots).toEqual([[], [1]]));
  });

  test('a slow watcher that has lost a change starts again alone', async () => {
    const [writer, reader] = stores;
    await writer.commit({
      origin,
      writes: range(1001).map((id) => increment('long', `${id}`, 'feed')),
    });
    const quick = await follow(reader, 'feed', 'long');
    const { released, release } = gate();
    let starts = 0;
    const onSnapshot = ({ isFirst }) => (starts += isFirst);
    await reader.watch('feed', 'long', {
      onSnapshot,
      ready: () => released,
      onChange() {},
      onBroken() {},
    });

    await writer.commit({ origin, writes: [increment('long', '0', 'feed')] });
    await until(() => expect(quick.values()).toEqual([2]));
    await query(databaseUrl, 'DELETE FROM triggery.changes');
    release();
    await until(() => expect(starts).toBe(2));
    // Its one snapshot came in two parts.
    expect(quick.snapshots).toHaveLength(2);
  });

  test('a migration may take longer than any other statement', async () => {
    const database = connectPostgres(databaseUrl, () => {});
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'], shouldAdvanceTime: true });
    onTestFinished(() => database.close().finally(vi.useRealTimers));
    const migrating = migrate(database, [...MIGRATIONS, 'SELECT pg_sleep(1)']);
    const sleeping = `SELECT 1 FROM pg_stat_activity WHERE wait_event = 'PgSleep'`;
    await until(async () => expect((await database.executeSql(sleeping)).rows).toHaveLength(1));
    vi.advanceTimersByTime(120_000);
    await expect(migrating).resolves.toBeUndefined();
  });

  test('work and watching go on after the database restarts', async () => {
    const [writer, worker] = stores;
    await worker.subscribe([
      subscription('steady'),
      subscription('brief', { visibilityTimeoutSeconds: 0.3 }),
    ]);
    const { released, release } = gate();
    const steady = collect(worker, 'steady', () => released.then(() => done));
    const brief = collect(worker, 'brief', () => released.then(() => done));
    const watcher = await follow(worker, 'feed', 'restart');
    await send(writer, 'steady', 'before');
    await send(writer, 'brief', 'expires');
    await until(() => expect([steady.jobs.length, brief.jobs.length]).toEqual([1, 1]));

    await cluster.stop();
    try {
      await expect(open({ databaseUrl, dataDir: '' })).rejects.toThrow('Could not connect');
      await expect(writer.ping()).rejects.toThrow();
      await expect(send(writer, 'steady', 'refused')).rejects.toThrow();
      await expect(follow(writer, 'feed', 'restart')).rejects.toThrow();
      await until(() => expect(brief.jobs[0]!.loss).toBeInstanceOf(Error));
      release();
    } finally {
      await cluster.start();
    }

    const bump = () => writer.commit({ origin, writes: [increment('restart', 'count', 'feed')] });
    await bump();
    await send(writer, 'steady', 'after');
    await until(() => expect([...watcher.snapshots.flat(), ...watcher.values()]).toContain(1));
    await bump();
    await until(() => expect(watcher.values().at(-1)).toBe(2));
    await until(async () => {
      for (const depth of await writer.queueDepths())
        expect(depth).toMatchObject({ waiting: 0, active: 0 });
    });
    expect(steady.data()).toEqual(['before', 'after']);
    expect(brief.jobs.at(-1)!.attempt).toBeGreaterThan(1);
    expect(errors).not.toEqual([]);
  }, 60_000);
});
