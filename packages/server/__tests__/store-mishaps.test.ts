// What steps see when the store fails them, or when other processes change it under them.
import { beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { createServer, cron, queue, step, type ServerOptions } from '../src/index.ts';
import { describeOnPostgres, query } from './support/postgres.ts';
import { skipToHousekeeping } from './support/clock.ts';
import { until } from './support/steps.ts';

describeOnPostgres('steps', (cluster) => {
  let databaseUrl: string;
  beforeEach(async () => void (databaseUrl = await cluster.createDatabase()));
  const sql = (text: string) => query(databaseUrl, text);

  async function start(...steps: ServerOptions['steps']) {
    const lines: string[] = [];
    const write = (line: string) => void lines.push(line);
    const server = createServer({ steps, databaseUrl, log: { write } });
    onTestFinished(server.stop);
    await server.start();
    const logged = (text: string) => until(() => expect(lines.join('\n')).toContain(text));
    return { ...server, logged };
  }

  const collector = (topic: string, seen: unknown[] = [], name = 'Collect') =>
    step({ name, triggers: [queue(topic)] }, (data) => seen.push(data));

  it('commit nothing of an atomic run whose job has been taken, and count it once', async () => {
    const [attempts, sent] = [[] as number[], []];
    const trigger = queue('taken', { infrastructure: { queue: { maxRetries: 0 } } });
    const taken = step(
      { name: 'Taken', triggers: [trigger], enqueues: ['sent'], atomic: true },
      async (_, { state, enqueue, attempt }) => {
        attempts.push(attempt);
        await state.update('taken', 'x', [{ type: 'increment', path: 'n' }]);
        await enqueue({ topic: 'sent', data: attempt });
        // As another process does with a job that has not been renewed.
        if (attempt === 1) await sql(`UPDATE triggery_queue.job_common SET state = 'retry'`);
      },
    );
    const server = await start(taken, collector('sent', sent));
    await server.enqueue({ topic: 'taken' });
    await until(() => expect(sent).toEqual([2]));
    await server.logged('gone to another worker');
    expect([attempts, await server.state.get('taken', 'x')]).toEqual([[1, 2], { n: 1 }]);
    expect(await sql('SELECT 1 FROM triggery.dead_letters')).toEqual([]);
  });

  it("have a run's signal aborted when its job is taken", async () => {
    const signals: AbortSignal[] = [];
    const trigger = queue('held', { infrastructure: { queue: { visibilityTimeout: 2 } } });
    const server = await start(
      step({ name: 'Held', triggers: [trigger] }, (_, { signal, attempt }) => {
        signals.push(signal);
        return attempt === 1 && new Promise(() => {});
      }),
    );
    await server.enqueue({ topic: 'held' });
    await until(() => expect(signals).toHaveLength(1));
    await sql(`UPDATE triggery_queue.job_common SET state = 'retry'`);
    await until(() => expect(signals[0].reason?.message).toContain('was not renewed'));
  });

  it('store a message with an idempotency key once, whichever process sends it', async () => {
    const seen: number[] = [];
    const servers = await Promise.all([0, 1, 2].map(() => start(collector('keyed', seen))));
    const keys = Array.from({ length: 30 }, (_, key) => key);
    for (const key of keys) {
      const message = { topic: 'keyed', data: key, idempotencyKey: `key ${key}` };
      await Promise.all(servers.map(({ enqueue }) => enqueue(message)));
    }
    await until(async () => expect(await sql('SELECT 1 FROM triggery_queue.job')).toEqual([]));
    expect(seen.sort((a, b) => a - b)).toEqual(keys);
  });

  describe('with a schedule', () => {
    const breakTicks = () => sql('ALTER TABLE triggery.ticks RENAME TO away');
    const mendTicks = () => sql('ALTER TABLE triggery.away RENAME TO ticks');

    it('run a tick that could not be stored once it can be', async () => {
      vi.useFakeTimers({ toFake: ['Date'], now: new Date('2024-01-01T08:59:59Z') });
      onTestFinished(() => void vi.useRealTimers());
      let ticks = 0;
      const server = await start(
        step({ name: 'Daily', triggers: [cron('0 9 * * *')] }, () => ticks++),
      );
      await breakTicks();
      vi.setSystemTime('2024-01-01T09:00:01Z');
      await server.logged('trying again');
      await mendTicks();
      await until(() => expect(ticks).toBe(1));
      expect(await sql('SELECT at FROM triggery.ticks')).toEqual([
        { at: Date.parse('2024-01-01T09:00Z') },
      ]);
    });

    it('all keep working after a reload during an outage', async () => {
      const seen: unknown[] = [];
      let ticks = 0;
      const steps = [
        step({ name: 'Tick', triggers: [cron('* * * * * *')] }, () => ticks++),
        collector('after', seen),
      ];
      const server = await start(...steps);
      await cluster.stop();
      await expect(server.reload({ steps }).finally(cluster.start)).rejects.toThrow();
      await server.enqueue({ topic: 'after', data: 1 });
      await until(() => expect(seen).toEqual([1]));
      ticks = 0;
      await until(() => expect(ticks).toBeGreaterThan(1));
    }, 60_000);
  });

  describe('that have gone', () => {
    const letWeekPass = () =>
      sql(`UPDATE triggery.subscriptions SET seen_at = now() - interval '8 days'`);

    it('get no more after seven days, with a warning, and keep what they had', async () => {
      await (await start(collector('gone'))).stop();
      const sender = await start();
      await sender.enqueue({ topic: 'gone', data: 'kept' });
      await letWeekPass();
      skipToHousekeeping();
      await sender.logged('No process has run it for seven days');
      await sender.logged('unfinished jobs (1) stay stored');
      await sender.enqueue({ topic: 'gone', data: 'dropped' });
      await sender.logged('No step subscribes');
      await (await start()).logged('unfinished jobs (1) stay stored');

      const seen: unknown[] = [];
      await start(collector('gone', seen));
      await sender.enqueue({ topic: 'gone', data: 'new' });
      await until(() => expect(seen.sort()).toEqual(['kept', 'new']));
    });

    it('get messages again when their process comes back from a week away', async () => {
      const seen: unknown[] = [];
      const server = await start(collector('back', seen));
      await letWeekPass();
      await sql(`UPDATE triggery.subscriptions SET retired = true;
        UPDATE triggery.layout SET subscriptions_revision = subscriptions_revision + 1`);
      skipToHousekeeping();
      await until(async () =>
        expect(await sql('SELECT retired FROM triggery.subscriptions')).toEqual([
          { retired: false },
        ]),
      );
      await server.enqueue({ topic: 'back', data: 1 });
      await until(() => expect(seen).toEqual([1]));
    });

    it('are named by a process whose version of them another has replaced', async () => {
      const older = await start(collector('old'));
      await start(collector('new'));
      skipToHousekeeping();
      await older.logged('Another process has replaced it');
    });
  });
});
