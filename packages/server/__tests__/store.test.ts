import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import type { Change, DeadLetter, Read, Store, Write } from '../src/types/store.ts';
import { describeOnBothStores } from './support/postgres.ts';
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

const AWKWARD_TEXTS = [
  '\0',
  '\ud800',
  '\ud801',
  '\\u0000',
  `'); DROP SCHEMA triggery CASCADE; --`,
  'a: b/"c"\n$1',
  '\ufeff😀',
  '',
  range(3000).join(),
];

describeOnBothStores('a store', ({ create }) => {
  let store: Store;
  const errors: unknown[] = [];
  beforeAll(async () => void (store = await open(await create(), errors)), 120_000);
  afterAll(() => store.close());
  afterEach(() => expect(errors.splice(0)).toEqual([]));

  const write = (...writes: Write[]) => store.commit({ origin, writes });
  const set = (group: string, id: string, value: unknown, space = '') =>
    ({ type: 'set', space, group, id, value }) as const;
  const values = async (group: string) => (await store.list('', group)).map(({ value }) => value);
  const depthOf = async (topic: string) =>
    (await store.queueDepths()).find((depth) => depth.topic === topic);
  const drained = (topic: string) =>
    until(async () => expect(await depthOf(topic)).toMatchObject({ waiting: 0, active: 0 }));
  const lettersOf = async (topic: string) =>
    (await store.listDeadLetters(Infinity)).filter((letter) => letter.topic === topic);

  describe('items', () => {
    test('each write reports its changes, and sees the writes before it', async () => {
      const absent = { type: 'delete', space: '', group: 'steps', id: 'absent' } as const;
      const clear = { type: 'clear', space: '', group: 'steps' } as const;
      await write(set('steps', 'old', 'kept'));
      const result = await write(set('steps', 'a', 1), increment('steps', 'a'), absent, clear);
      expect(result).toMatchObject({
        changes: [
          [{ type: 'create', id: 'a', oldValue: null, newValue: 1, origin }],
          [{ type: 'update', id: 'a', oldValue: 1, newValue: 2 }],
          [],
          // A clear reports only the items that were in hand. Its triggers hear of the rest.
          [{ type: 'delete', id: 'a', oldValue: 2, newValue: null }],
        ],
      });
      expect(await values('steps')).toEqual([]);
    });

    test('a list is in order of creation, and spaces are apart', async () => {
      await write(set('order', 'z', 1), set('order', 'a', 2), set('order', 'a', 9, 'other'));
      await write(set('order', 'm', undefined), set('order', 'z', 3));
      expect(await values('order')).toEqual([3, 2, null]);
      expect(await store.listGroups()).toContainEqual({ space: '', group: 'order', count: 3 });
    });

    test('a value is taken as it was when the commit was asked for', async () => {
      const value = { n: 1 };
      const committed = write(set('copied', 'a', value));
      value.n = 2;
      await committed;
      expect(await values('copied')).toEqual([{ n: 1 }]);
    });

    test('any text works as a name, an id or a value', async () => {
      await store.subscribe(AWKWARD_TEXTS.map((text) => subscription(text, { fifo: true })));
      for (const text of AWKWARD_TEXTS) {
        const value = { [text]: text };
        const address = { space: `s${text}`, group: text, id: text };
        const watcher = await follow(store, address.space, text);
        const worker = collect(store, text, () => ({ status: 'dead', error: text }));
        await store.commit({
          origin: { traceId: text },
          writes: [{ type: 'set', ...address, value }],
          messages: [{ topic: text, data: value, messageGroupId: text }],
        });
        expect(await store.get(address)).toMatchObject({ id: text, value });
        await until(async () =>
          expect(await lettersOf(text)).toMatchObject([
            { data: value, error: text, traceId: text },
          ]),
        );
        await until(() => expect(watcher.values()).toEqual([value]));
        expect(await store.dropDeadLetter(text)).toBe(false);
        watcher.stop();
        await worker.stop();
      }
    });

    test('of commits that arrive together, a faulty one fails alone and whole', async () => {
      await store.subscribe([subscription('together')]);
      const apply = () => {
        throw new Error('Bad update');
      };
      const results = await Promise.allSettled([
        write(increment('together')),
        write(increment('together'), { ...increment('together'), apply }),
        write(set('together', 'big', 1n)),
        store.commit({
          origin,
          writes: [increment('together')],
          messages: [{ topic: 'together', data: 1, delaySeconds: 1e20 }],
        }),
        write(increment('together')),
      ]);
      expect(results.map(({ status }) => status)).toEqual([
        'fulfilled',
        'rejected',
        'rejected',
        'rejected',
        'fulfilled',
      ]);
      expect(await values('together')).toEqual([2]);
    });

    test('a read conflicts once its item or group has changed, and nothing is written', async () => {
      const check = async (read: Read) =>
        (await store.commit({ origin, reads: [read], writes: [increment('passed')] })).status;
      const group = { space: '', group: 'read' };
      expect(await check({ ...group, id: 'a', items: [] })).toBe('committed');
      await write(set('read', 'a', 1));
      expect(await check({ ...group, id: 'a', items: [] })).toBe('conflict');

      const items = await store.list('', 'read');
      expect(await check({ ...group, items })).toBe('committed');
      await write(set('read', 'b', 1));
      expect(await check({ ...group, items })).toBe('conflict');
      expect(await check({ ...group, id: 'a', items })).toBe('committed');
      await write({ type: 'delete', ...group, id: 'a' }, set('read', 'a', 1));
      expect(await check({ ...group, id: 'a', items })).toBe('conflict');
      expect(await values('passed')).toEqual([3]);
    });
  });

  describe('queues', () => {
    test('every subscription gets a copy, and a topic with none is reported', async () => {
      await store.subscribe([subscription('copies'), subscription('copies', { key: 'second' })]);
      const workers = [collect(store, 'copies'), collect(store, 'second')];
      await send(store, 'copies', undefined);
      for (const { jobs, stop } of workers) {
        await until(() => expect(jobs).toMatchObject([{ data: undefined, attempt: 1, origin }]));
        await stop();
      }
      expect(await send(store, 'nobody', 1, 2)).toMatchObject({ unheardTopics: ['nobody'] });
      expect(() => collect(store, 'nobody')).toThrow('There is no subscription "nobody"');
    });

    test('a backlog runs within its concurrency, and each job counts once', async () => {
      await store.subscribe([subscription('backlog', { concurrency: 4 })]);
      await send(store, 'backlog', ...range(1200));
      expect(await depthOf('backlog')).toMatchObject({ waiting: 1200, active: 0 });
      let running = 0;
      let most = 0;
      const worker = collect(store, 'backlog', async (job) => {
        most = Math.max(most, ++running);
        await new Promise(setImmediate);
        running -= 1;
        void store.commit({ origin, writes: [increment('backlog')], acknowledges: job });
        return done;
      });
      await drained('backlog');
      await worker.stop();
      expect([most, worker.jobs.length, await values('backlog')]).toEqual([4, 1200, [1200]]);
    });

    test('a job is acknowledged once, and not by a commit that conflicts', async () => {
      await store.subscribe([subscription('once')]);
      const statuses: string[] = [];
      const stale = { space: '', group: 'once', items: [{ id: 'gone', version: 'v' }] };
      const worker = collect(store, 'once', async (job) => {
        for (const reads of [[stale], [], []]) {
          const commit = { origin, reads, writes: [increment('once')], acknowledges: job };
          statuses.push((await store.commit(commit)).status);
        }
        return done;
      });
      await send(store, 'once', 1);
      await until(() => expect(statuses).toEqual(['conflict', 'committed', 'job-lost']));
      await worker.stop();
      expect(await values('once')).toEqual([1]);
    });

    test('retries wait twice as long each time, and end in a dead letter', async () => {
      const options = { maxRetries: 2, retryDelayMs: 60, deadLetterTopic: 'failing' };
      await store.subscribe([
        subscription('failing', options),
        subscription('failing', { key: 'copy' }),
      ]);
      const times: number[] = [];
      const worker = collect(store, 'failing', () => {
        times.push(Date.now());
        throw new Error('No luck');
      });
      const copies = collect(store, 'copy');
      await send(store, 'failing', 'letter');
      await until(() => expect(copies.data()).toEqual(['letter', 'letter']));
      await Promise.all([worker.stop(), copies.stop()]);
      expect(worker.jobs.map(({ attempt }) => attempt)).toEqual([1, 2, 3]);
      expect(times[1]! - times[0]!).toBeGreaterThanOrEqual(59);
      expect(times[2]! - times[1]!).toBeGreaterThanOrEqual(119);

      const [letter] = await lettersOf('failing');
      expect(letter).toMatchObject({ stepName: 'Step failing', error: 'No luck', attempts: 3 });
      expect(await store.retryDeadLetter(letter!.id)).toBe(true);
      expect(await store.retryDeadLetter(letter!.id)).toBe(false);
      const mended = collect(store, 'failing');
      await until(() => expect(mended.jobs).toMatchObject([{ data: 'letter', attempt: 1 }]));
      await mended.stop();
    });

    test('whatever was thrown is described in the dead letter, which can be dropped', async () => {
      await store.subscribe([subscription('thrown', { fifo: true })]);
      const thrown = [{ code: 7 }, { big: 1n }, new RangeError()];
      const worker = collect(store, 'thrown', ({ data }) => ({
        status: 'dead',
        error: thrown[data as number],
      }));
      await send(store, 'thrown', 0, 1, 2);
      await drained('thrown');
      await worker.stop();
      const letters = await store.listDeadLetters(3);
      expect(letters.map(({ error }) => error)).toEqual([
        'RangeError',
        expect.stringContaining('cannot be shown'),
        '{"code":7}',
      ]);
      expect(await store.dropDeadLetter(letters[0]!.id)).toBe(true);
      expect(await lettersOf('thrown')).toHaveLength(2);
    });

    test('a dead letter is not passed back to anywhere it has failed', async () => {
      const options = { topic: 'round', maxRetries: 0, deadLetterTopic: 'round' };
      await store.subscribe(['round a', 'round b'].map((key) => subscription(key, options)));
      const workers = ['round a', 'round b'].map((key) =>
        collect(store, key, () => ({ status: 'failed', error: 'No' })),
      );
      await send(store, 'round', 1);
      await until(async () => {
        const depths = (await store.queueDepths()).filter(({ topic }) => topic === 'round');
        expect(depths).toMatchObject(Array(2).fill({ waiting: 0, active: 0 }));
      });
      await Promise.all(workers.map(({ stop }) => stop()));
      expect(await lettersOf('round')).toHaveLength(4);
    });

    test('a dead letter that nothing would run stays a dead letter', async () => {
      await store.subscribe([subscription('orphan')]);
      await send(store, 'orphan', 1);
      const worker = collect(store, 'orphan', () => ({ status: 'dead', error: 'No' }));
      await until(async () => expect(await lettersOf('orphan')).toHaveLength(1));
      await worker.stop();
      await store.subscribe([]);
      const [{ id }] = (await lettersOf('orphan')) as [DeadLetter];
      await expect(store.retryDeadLetter(id)).rejects.toThrow('no longer subscribes to "orphan"');
      await store.subscribe([subscription('orphan')]);
      expect(await store.retryDeadLetter(id)).toBe(true);
    });

    test('FIFO keeps each group in order across retries and dead letters', async () => {
      await store.subscribe([subscription('fifo', { fifo: true, maxRetries: 1 })]);
      const messages = range(30).map((data) => ({
        topic: 'fifo',
        data,
        messageGroupId: `${data % 2}`,
      }));
      await store.commit({ origin, messages });
      const worker = collect(store, 'fifo', ({ data, attempt }) =>
        data === 5 || (data === 2 && attempt === 1) ? { status: 'failed', error: 'No' } : done,
      );
      await drained('fifo');
      await worker.stop();
      const seen = worker.data() as number[];
      const expected = [...range(30), 2, 5].sort((a, b) => a - b);
      for (const inGroup of [(n: number) => n % 2 === 0, (n: number) => n % 2 === 1]) {
        expect(seen.filter(inGroup)).toEqual(expected.filter(inGroup));
      }
    });

    test('FIFO keeps order with many groups at once', async () => {
      await store.subscribe([subscription('wide', { fifo: true, concurrency: 25 })]);
      const groupOf = (data: unknown) => (data as number) % 100;
      const messages = range(300).map((data) => ({
        topic: 'wide',
        data,
        messageGroupId: `${groupOf(data)}`,
      }));
      await store.commit({ origin, messages });
      const worker = collect(store, 'wide');
      await drained('wide');
      await worker.stop();
      const byGroup = (a: unknown, b: unknown) => groupOf(a) - groupOf(b);
      expect(worker.data().sort(byGroup)).toEqual(range(300).sort(byGroup));
    });

    test('FIFO groups take turns, so a long one does not hold up the others', async () => {
      await store.subscribe([subscription('turns', { fifo: true, concurrency: 1 })]);
      const groups = ['a', 'b', 'c', 'd', 'e'];
      const messages = groups.flatMap((data) =>
        range(10).map(() => ({ topic: 'turns', data, messageGroupId: data })),
      );
      await store.commit({ origin, messages });
      const worker = collect(store, 'turns');
      await drained('turns');
      await worker.stop();
      expect(new Set(worker.data().slice(0, 10))).toEqual(new Set(groups));
      expect(worker.jobs).toHaveLength(50);
    });

    test("a message's own delay wins over its subscription's", async () => {
      await store.subscribe([subscription('later', { delaySeconds: 3600 })]);
      const worker = collect(store, 'later', () => done);
      const sentAt = Date.now();
      await send(store, 'later', 'in an hour');
      await store.commit({
        origin,
        messages: [{ topic: 'later', data: 'soon', delaySeconds: 0.3 }],
      });
      await until(() => expect(worker.data()).toEqual(['soon']));
      expect(Date.now() - sentAt).toBeGreaterThanOrEqual(300);
      await worker.stop();
      expect(await depthOf('later')).toMatchObject({ waiting: 1, active: 0 });
    });

    test('a handler keeps its job past the visibility timeout, and stopping waits for it', async () => {
      await store.subscribe([subscription('slow', { visibilityTimeoutSeconds: 0.4 })]);
      const { released, release } = gate();
      const worker = collect(store, 'slow', () => released.then(() => done));
      await send(store, 'slow', 1);
      await until(() => expect(worker.jobs).toHaveLength(1));
      await new Promise((resolve) => setTimeout(resolve, 1200));
      const stopped = worker.stop();
      release();
      await stopped;
      expect(worker.jobs.map(({ loss }) => loss)).toEqual([undefined]);
      expect(await depthOf('slow')).toMatchObject({ waiting: 0, active: 0 });
    });

    test('jobs fetched ahead of a stuck handler go back, with no attempt counted', async () => {
      await store.subscribe([subscription('ahead', { concurrency: 1 })]);
      await send(store, 'ahead', ...range(60));
      const { released, release } = gate();
      let started = 0;
      const worker = collect(store, 'ahead', () =>
        ++started === 21 ? released.then(() => done) : done,
      );
      await until(async () =>
        expect(await depthOf('ahead')).toMatchObject({ waiting: 39, active: 1 }),
      );
      release();
      await drained('ahead');
      await worker.stop();
      expect(worker.jobs.map(({ attempt }) => attempt)).toEqual(range(60).map(() => 1));
    });

    test('jobs outlive a change to FIFO, and a removed subscription gets no more', async () => {
      await store.subscribe([subscription('changed')]);
      await send(store, 'changed', 'before');
      await store.subscribe([subscription('changed', { fifo: true })]);
      await send(store, 'changed', 'after');
      await store.subscribe([]);
      expect(await send(store, 'changed', 'late')).toMatchObject({ unheardTopics: ['changed'] });
      expect(await depthOf('changed')).toMatchObject({ waiting: 2 });
      const worker = collect(store, 'changed');
      await until(async () => expect(await depthOf('changed')).toBeUndefined());
      await worker.stop();
      expect(worker.data().sort()).toEqual(['after', 'before']);
    });

    test('a subscription to changes gets those that match, in order', async () => {
      const changes = { space: 'chat', group: 'room', id: 'count' };
      await store.subscribe([subscription('changes', { changes })]);
      const worker = collect(store, 'changes');
      await write(
        increment('room'),
        increment('hall', 'count', 'chat'),
        increment('room', 'x', 'chat'),
      );
      await Promise.all(range(5).map(() => write(increment('room', 'count', 'chat'))));
      await drained('changes');
      await worker.stop();
      expect(worker.data().map((change) => (change as Change).newValue)).toEqual([1, 2, 3, 4, 5]);
    });

    test('a tick only moves forward, and sends one job', async () => {
      await store.subscribe([subscription('clock')]);
      expect(await store.lastTick('clock')).toBeUndefined();
      await store.advanceTick('clock', 1e12, undefined);
      const claims = await Promise.all(
        range(3).map(() => store.advanceTick('clock', 1e12 + 1, origin)),
      );
      expect(claims.sort()).toEqual([false, false, true]);
      expect(await store.advanceTick('clock', 5, origin)).toBe(false);
      expect(await store.lastTick('clock')).toBe(1e12 + 1);
      const worker = collect(store, 'clock');
      await drained('clock');
      await worker.stop();
      expect(worker.data()).toEqual([1e12 + 1]);
    });
  });

  describe('watchers', () => {
    test('whenever one joins, its snapshot and changes have no gap or repeat', async () => {
      const bump = increment('live', 'count', 'feed');
      const joining = [];
      for (const round of range(6)) {
        joining.push(follow(store, 'feed', 'live'));
        await write(...range(round === 3 ? 250 : 2).map(() => bump));
      }
      for (const { snapshots, values, stop } of await Promise.all(joining)) {
        const [[first = 0]] = snapshots as [number[]];
        await until(() => expect(values()).toEqual(range(261).slice(first + 1)));
        expect(snapshots).toHaveLength(1);
        stop();
      }
    });

    test('one that throws or has stopped does not disturb the others', async () => {
      const onChange = vi.fn(() => {
        throw new Error('Bad watcher');
      });
      const stop = await store.watch('feed', 'rude', { onSnapshot() {}, onChange });
      const polite = await follow(store, 'feed', 'rude');
      await write(set('rude', 'a', 1, 'feed'));
      await until(() => expect(polite.values()).toEqual([1]));
      stop();
      await write(set('rude', 'a', 2, 'feed'));
      await until(() => expect(polite.values()).toEqual([1, 2]));
      expect(onChange).toHaveBeenCalledOnce();
      expect(errors.splice(0)).toEqual([new Error('Bad watcher')]);
      await expect(follow(store, '', 'state')).rejects.toThrow('Watch a stream');
    });
  });

  test('runs are listed newest first and by trace, and the oldest are pruned', async () => {
    const record = (id: number, traceId: string) =>
      store.recordRun({
        id: `${id}`,
        origin: { traceId },
        stepName: 'A\n\0',
        triggerType: 'queue',
        status: 'fired',
        startedAt: id,
        durationMs: 1,
      });
    record(0, 'oldest\0');
    record(1, 'other');
    expect(await store.listRuns({ limit: 5 })).toMatchObject([
      { id: '1' },
      { id: '0', stepName: 'A\n\0' },
    ]);
    const oldest = () => store.listRuns({ traceId: 'oldest\0', limit: 5 });
    expect(await oldest()).toMatchObject([{ id: '0' }]);
    for (const id of range(40_000)) record(id, 'flood');
    await until(async () => expect(await oldest()).toEqual([]));
    expect(await store.listRuns({ limit: 1 })).toMatchObject([{ id: '39999' }]);
  });

  test("a run's record holds only the start of a long error", async () => {
    const run = { id: 'long', stepName: 'A', triggerType: 'queue', startedAt: 0, durationMs: 1 };
    store.recordRun({ ...run, origin, status: 'errored', reason: 'x'.repeat(1_000_000) });
    const [stored] = await store.listRuns({ limit: 1 });
    expect(stored!.reason!.length).toBe(2001);
  });

  test('closing finishes the commits under way and refuses later ones', async () => {
    await store.ping();
    const underWay = write(increment('closing'));
    await store.close();
    expect(await underWay).toMatchObject({ status: 'committed' });
    await expect(write(increment('closing'))).rejects.toThrow('The store is closed');
  });
});
