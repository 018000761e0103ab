// Short by default. `pnpm --filter @triggery/server run test:crash` runs it at length.
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { openStore } from '../src/store/open.ts';
import { describeOnBothStores, type StoreLocation } from './support/postgres.ts';
import {
  eventually,
  flagOf,
  launch,
  range,
  startArguments,
  startWorker,
} from './support/processes.ts';

const isLong = process.env.CRASH_TEST === 'long';
const KILLS = isLong ? 20 : 2;
const JOBS_PER_KILL = isLong ? 250 : 100;
const JOBS = KILLS * JOBS_PER_KILL;
/** Each kill leaves part of its round undone, and the last process inherits all of that. */
const BACKLOG_TIMEOUT_MS = 60_000 + KILLS * 15_000;

/** Reads the store with every process gone, so that nothing can still be counted afterwards. */
async function expectExactCounts(location: StoreLocation) {
  const store = await openStore({ ...location, onError: console.error });
  const values = async (group: string) => (await store.list('', group)).map(({ value }) => value);
  try {
    const unfinished = (await store.queueDepths()).filter(
      ({ stepName, waiting, active }) => /Count|Follow/.test(stepName) && waiting + active > 0,
    );
    expect(unfinished).toEqual([]);
    expect(await store.listDeadLetters(10)).toEqual([]);
    expect(await values('counted')).toEqual([{ count: JOBS }]);
    expect(await values('followed')).toEqual([{ count: JOBS }]);
    expect(await values('jobs')).toEqual(Array(JOBS).fill({ count: 1 }));
    expect(new Set(await values('noted'))).toEqual(new Set(range(0, JOBS)));
  } finally {
    await store.close();
  }
}

describeOnBothStores('after kill -9', (store) => {
  test(
    `${JOBS} atomic jobs count once each, and no other job is lost, over ${KILLS} kills`,
    async () => {
      const location = await store.create({ onDisk: true });
      const flag = flagOf(location);
      let starts = 0;

      for (const round of range(0, KILLS)) {
        const worker = await startWorker(flag);
        const jobs = range(round * JOBS_PER_KILL, JOBS_PER_KILL);
        await worker.send('note', jobs);
        await worker.send('count', jobs);
        // Each round dies at another point of its work.
        await worker.printed(/^counting/, 1 + (((round + 1) * 37) % JOBS_PER_KILL));
        await worker.kill('SIGKILL');
        starts += worker.matching(/^counting/).length;
      }

      const last = await startWorker(flag);
      await eventually(async () => {
        expect(await last.count('followed')).toBeGreaterThanOrEqual(JOBS);
        expect((await last.list('noted')).length).toBe(JOBS);
      }, BACKLOG_TIMEOUT_MS);
      expect(await last.kill('SIGTERM')).toBe(0);
      starts += last.matching(/^counting/).length;

      await expectExactCounts(location);
      expect(starts, 'The kills must have cut some runs short.').toBeGreaterThan(JOBS);
      if (isLong) console.log(`${starts - JOBS} runs were cut short and ran again.`);
    },
    120_000 + KILLS * 30_000,
  );

  test.runIf(isLong)(
    'of ten messages, the one that kills its process is set aside alone',
    { timeout: 600_000 },
    async () => {
      const location = await store.create({ onDisk: true });
      const healthy = range(0, 9);
      let worker = await startWorker(flagOf(location));
      await worker.send('poison', healthy.toSpliced(4, 0, 'fatal'));
      const survivors: number[] = [];
      let letters = [];
      while (letters.length === 0) {
        // A worker that has nothing left to crash on is stopped.
        const isCalm = await Promise.race([worker.exited.then(() => false), sleep(15_000, true)]);
        if (isCalm) await worker.kill('SIGTERM');
        const stored = await openStore({ ...location, onError: console.error });
        letters = await stored.listDeadLetters(10);
        if (!isCalm) survivors.push((await stored.list('', 'survived')).length);
        await stored.close();
        expect(survivors.length).toBeLessThan(10);
        if (letters.length === 0) worker = launch(...startArguments, flagOf(location));
      }
      expect(letters).toMatchObject([{ data: 'fatal' }]);
      expect(survivors.at(-1)).toBe(healthy.length);
      console.log(`Healthy jobs done at each crash: ${survivors.join(', ')}.`);
    },
  );
});
