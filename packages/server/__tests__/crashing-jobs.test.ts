// Closing a store abandons its jobs as a crash does. The crash command has real ones, on both stores.
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { describeOnPostgres, query } from './support/postgres.ts';
import { collect, done, gate, open, range, send, subscription, until } from './support/stores.ts';

const quick = { visibilityTimeoutSeconds: 0.3 };
const never = new Promise<never>(() => {});

describeOnPostgres('a job that crashes its process', (cluster) => {
  test('is set aside alone, and nine others finish within three crashes', async () => {
    const location = { databaseUrl: await cluster.createDatabase(), dataDir: '' };
    const finishedAfter = new Map<unknown, number>();
    let letters = [];
    for (let crashes = 0; letters.length === 0; crashes++) {
      expect(crashes).toBeLessThan(10);
      const store = await open(location);
      await store.subscribe([subscription('work', quick)]);
      if (crashes === 0) await send(store, 'work', ...range(10));
      let hasCrashed = false;
      store.consume('work', async ({ data }) => {
        if (data === 4) hasCrashed = true;
        await sleep(10);
        if (hasCrashed) return never;
        finishedAfter.set(data, crashes);
        return done;
      });
      await until(async () => {
        letters = await store.listDeadLetters(10);
        expect(hasCrashed || letters.length > 0).toBe(true);
      });
      await store.close();
    }
    expect(letters).toMatchObject([{ data: 4, error: expect.stringContaining('ran alone') }]);
    expect([...finishedAfter.keys()].sort()).toEqual([0, 1, 2, 3, 5, 6, 7, 8, 9]);
    expect(Math.max(...finishedAfter.values())).toBeLessThanOrEqual(3);
  }, 120_000);

  async function withSuspect() {
    const databaseUrl = await cluster.createDatabase();
    const store = await open({ databaseUrl, dataDir: '' });
    onTestFinished(store.close);
    await store.subscribe([subscription('suspect'), subscription('other')]);
    await send(store, 'suspect', 'suspect');
    await query(
      databaseUrl,
      `UPDATE triggery_queue.job_common SET retry_count = 3, data = data || '{"strikes":1}'`,
    );
    const strikes = () =>
      query(databaseUrl, `SELECT data->'strikes' AS strikes FROM triggery_queue.job_common`);
    return { store, strikes };
  }

  test('runs, after its first strike, with no job of any queue beside it', async () => {
    const { store } = await withSuspect();
    const events: string[] = [];
    const gates = { before: gate(), suspect: gate(), after: gate() };
    const work = async ({ data }) => {
      events.push(`start ${data}`);
      await gates[data].released;
      events.push(`end ${data}`);
      return done;
    };
    const taken = (count: number) =>
      until(async () => {
        const depths = await store.queueDepths();
        expect(depths.reduce((sum, { active }) => sum + active, 0)).toBe(count);
      });
    await send(store, 'other', 'before');
    store.consume('other', work);
    await until(() => expect(events).toHaveLength(1));
    store.consume('suspect', work);
    await taken(2);
    await send(store, 'other', 'after');
    await taken(3);
    for (const { release } of Object.values(gates)) release();
    await until(() => expect(events).toHaveLength(6));
    expect(events).toEqual(Object.keys(gates).flatMap((name) => [`start ${name}`, `end ${name}`]));
  });

  test('holds the others back for seconds only, though it hangs', async () => {
    const { store } = await withSuspect();
    const suspect = collect(store, 'suspect', () => never);
    await until(() => expect(suspect.jobs).toHaveLength(1));
    const other = collect(store, 'other');
    await send(store, 'other', 1);
    await until(() => expect(other.data()).toEqual([1]));
  });

  test.each([{ status: 'released' }, { status: 'failed', error: 'No' }] as const)(
    'gets no strike for a run that ends as $status',
    async (result) => {
      const { store, strikes } = await withSuspect();
      const { release, released } = gate();
      const worker = collect(store, 'suspect', () => released.then(() => result));
      await until(async () => expect(await strikes()).toEqual([{ strikes: 2 }]));
      const stopped = worker.stop();
      release();
      await stopped;
      expect(await strikes()).toEqual([{ strikes: 1 }]);
    },
  );
});
