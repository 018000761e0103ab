import { describe, expect, it } from 'vitest';
import { http, queue, step } from '../../src/index.ts';
import { until, type Host } from '../support/steps.ts';

export function describeSending(host: Host) {
  const fifo = { infrastructure: { queue: { type: 'fifo' } } } as const;
  const collector = (topic: string, seen: unknown[]) =>
    step({ name: `Collect ${topic}`, triggers: [queue(topic, fifo)] }, (data) => seen.push(data));

  describe('an idempotency key', () => {
    const send = (topic: string, data: unknown, idempotencyKey?: string) =>
      host.server.enqueue({ topic, data, idempotencyKey });

    it('stores one message per topic, also after that one has run', async () => {
      const [paid, sent] = [[], []];
      await host.load(collector('paid', paid), collector('sent', sent));
      await Promise.all([send('paid', 1, 'a'), send('paid', 2, 'a'), send('sent', 3, 'a')]);
      await until(() => expect([paid, sent]).toEqual([[1], [3]]));
      await send('paid', 4, 'a');
      await send('paid', 5, 'a\0');
      await until(() => expect(paid).toEqual([1, 5]));
    });

    it('is not used up by a run that is rolled back, or by a topic that nobody hears', async () => {
      const seen = [];
      await host.load();
      await send('once', 'unheard', 'k');
      const failing = step(
        { name: 'Fail', triggers: [http('POST', '/fail')], enqueues: ['once'], atomic: true },
        async (_, { enqueue }) => {
          await enqueue({ topic: 'once', data: 'rolled back', idempotencyKey: 'k' });
          throw new Error('No');
        },
      );
      await host.load(failing, collector('once', seen));
      expect((await host.post('/fail')).status).toBe(500);
      await send('once', 'kept', 'k');
      await until(() => expect(seen).toEqual(['kept']));
    });

    it.each(['', null, {}])('is refused if it is %j', async (key) => {
      await expect(send('paid', 1, key)).rejects.toThrow('idempotencyKey');
    });
  });

  describe('what JSON cannot hold', () => {
    async function warningsOf(name: string, work) {
      const triggers = [http('POST', '/lose')];
      await host.load(
        step({ name, triggers }, async (_, ctx) => void (await work(ctx))),
        collector('lossy', []),
      );
      expect((await host.post('/lose')).status).toBe(204);
      return host.logs.map(({ msg }) => msg);
    }

    it.each([
      ['a Map', new Map([[1, 2]]), '{}'],
      ['a Set', new Set([1]), '{}'],
      ['an Error', new TypeError('No'), '{}'],
      ['a URLSearchParams', new URLSearchParams('a=1'), '{}'],
      ['a Uint8Array', new Uint8Array(1), 'its enumerable fields alone'],
      ['NaN', NaN, 'null'],
      ['-Infinity', -Infinity, 'null'],
      ['an invalid Date', new Date(NaN), 'null'],
    ])('is warned of once, with the step and the path: %s', async (what, value, storedAs) => {
      const warnings = await warningsOf('Lose', async ({ state }) => {
        await state.set('lossy', 'a', { rows: [1, { cell: value }] });
        await state.set('lossy', 'b', { rows: [{ cell: value }] });
      });
      expect(warnings).toEqual([
        `A value in state, from step "Lose", has ${what} at "rows.1.cell", which is stored as ${storedAs}. Convert it to JSON first.`,
      ]);
    });

    it('is found in messages, streams and updates', async () => {
      const warnings = await warningsOf('Lose more', async ({ enqueue, state, streams }) => {
        await enqueue({ topic: 'lossy', data: new Set() });
        await streams.lossy.set('g', 'a', { total: NaN });
        await state.update('lossy', 'c', { merged: NaN });
        await state.update('lossy', 'c', [{ type: 'set', path: 'a.b', value: { c: NaN } }]);
      });
      expect(warnings).toEqual([
        expect.stringContaining('A message to "lossy", from step "Lose more", is a Set'),
        expect.stringContaining('stream "lossy", from step "Lose more", has NaN at "total"'),
        expect.stringContaining('has NaN at "merged"'),
        expect.stringContaining('has NaN at "a.b.c"'),
      ]);
    });

    it('does not include dates, instances, or what has toJSON', async () => {
      const value = [
        new Date(),
        new URL('http://localhost'),
        new (class {
          a = 1;
        })(),
        Object.create(null),
      ];
      expect(await warningsOf('Keep', ({ state }) => state.set('lossy', 'd', value))).toEqual([]);
    });
  });
}
