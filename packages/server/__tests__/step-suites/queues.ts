import { once } from 'node:events';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { z as z3 } from 'zod/v3';
import { queue, step } from '../../src/index.ts';
import { gate, until, type Host } from '../support/steps.ts';

export function describeQueues(host: Host) {
  const send = (topic: string, data?: unknown, more = {}) =>
    host.server.enqueue({ topic, data, ...more });
  const collector = (topic: string, seen: unknown[], name = `Collect ${topic}`) =>
    step({ name, triggers: [queue(topic)] }, (data) => seen.push(data));

  describe('queues', () => {
    it('gives every subscriber its own copy, whatever the topic is called', async () => {
      const topic = "a: b/c '\0 é";
      const [first, second] = [[], []];
      await host.load(collector(topic, first, 'First'), collector(topic, second, 'Second'));
      await send(topic, { n: 1 });
      await until(() => expect([first, second]).toEqual([[{ n: 1 }], [{ n: 1 }]]));
    });

    it.each([
      ['zod 4', z.object({ n: z.number(), unit: z.string().default('kg') }), { n: 1, unit: 'kg' }],
      [
        'zod 3',
        z3.object({ n: z3.number(), unit: z3.string().default('kg') }),
        { n: 1, unit: 'kg' },
      ],
      ['JSON Schema', { type: 'object', properties: { n: { type: 'number' } } }, { n: 1 }],
    ])(
      'parses with %s, and gives up on an invalid message at once',
      async (name, input, parsed) => {
        const [seen, dead] = [[] as unknown[], []];
        const infrastructure = {
          queue: { type: 'fifo', deadLetterQueue: `dead ${name}` },
        } as const;
        await host.load(
          step({ name, triggers: [queue(name, { input, infrastructure })] }, (data) =>
            seen.push(data),
          ),
          collector(`dead ${name}`, dead),
        );
        await send(name, { n: 'one' });
        await send(name, { n: 1 });
        await until(() => expect([seen, dead]).toEqual([[parsed], [{ n: 'one' }]]));
        expect(host.logs.map(({ error }) => error.message)).toEqual([
          expect.stringContaining('schema: n: '),
        ]);
      },
    );

    it('stops at the first fault of a large message', async () => {
      const input = z.object({ n: z.number() }).array();
      await host.load(step({ name: 'Large', triggers: [queue('large', { input })] }, () => {}));
      await send('large', Array(100_000).fill({}));
      await until(() => expect(host.logs[0]?.error.message).toMatch(/schema: 0\.n: [^;]*$/));
    });

    it('retries, counts attempts, and then makes a dead letter', async () => {
      const [attempts, dead] = [[] as number[], []];
      const infrastructure = {
        queue: { maxRetries: 2, retryDelay: 5, deadLetterQueue: 'hopeless' },
      };
      await host.load(
        step({ name: 'Fail', triggers: [queue('fail', { infrastructure })] }, (_, { attempt }) => {
          attempts.push(attempt);
          throw Object.create(null);
        }),
        collector('hopeless', dead),
      );
      await send('fail', 'x');
      await until(() => expect(dead).toEqual(['x']));
      expect(attempts).toEqual([1, 2, 3]);
    });

    it('keeps the order of a FIFO group across a retry', async () => {
      const seen: unknown[] = [];
      const infrastructure = { queue: { type: 'fifo', retryDelay: 20 } } as const;
      await host.load(
        step({ name: 'Ordered', triggers: [queue('ordered', { infrastructure })] }, (n, ctx) => {
          if (n === 1 && ctx.attempt === 1) throw new Error('Not yet');
          seen.push(n);
        }),
      );
      await Promise.all([0, 1, 2, 3].map((n) => send('ordered', n, { messageGroupId: 'g' })));
      await until(() => expect(seen).toEqual([0, 1, 2, 3]));
    });

    it('passes over a message whose condition is false', async () => {
      const seen: unknown[] = [];
      const infrastructure = { queue: { type: 'fifo' } } as const;
      const trigger = queue(
        'even',
        { input: z.number(), infrastructure },
        async (n) => n % 2 === 0,
      );
      await host.load(step({ name: 'Even', triggers: [trigger] }, (n) => seen.push(n)));
      for (const n of [1, 2, 3, 4]) await send('even', n);
      await until(() => expect(seen).toEqual([2, 4]));
    });

    it('holds a delayed message back', async () => {
      const seen: unknown[] = [];
      await host.load(collector('delayed', seen));
      await send('delayed', 'later', { delaySeconds: 100 * 365 * 24 * 3600 });
      await send('delayed');
      await until(() => expect(seen).toEqual([null]));
    });

    it('aborts a run at its timeout, rejects its later writes, and retries', async () => {
      const seen: unknown[] = [];
      const infrastructure = { queue: { retryDelay: 0 }, handler: { timeout: 0.02, ram: 128 } };
      await host.load(
        step({ name: 'Slow', triggers: [queue('slow', { infrastructure })] }, async (_, ctx) => {
          if (ctx.attempt > 1) return seen.push('retried');
          await once(ctx.signal, 'abort');
          await ctx.state.set('slow', 'x', 1).catch(({ name }) => seen.push(name));
          await ctx.enqueue({ topic: 'slow' as never }).catch(({ name }) => seen.push(name));
          return gate().opened;
        }),
      );
      await send('slow');
      await until(() => expect(seen).toEqual(['TimeoutError', 'TimeoutError', 'retried']));
      expect(await host.server.state.get('slow', 'x')).toBeNull();
      expect(host.logs[0]).toMatchObject({ level: 'warn', msg: expect.stringContaining('ram') });
    });

    it('warns once about a topic that nobody hears', async () => {
      await host.load();
      await send('nobody');
      await send('nobody');
      expect(host.logs).toMatchObject([
        { level: 'warn', msg: expect.stringContaining('"nobody"') },
      ]);
    });

    it('refuses a bad message', async () => {
      await expect(send('')).rejects.toThrow('needs a topic');
      await expect(send('t', 1, { delaySeconds: -1 })).rejects.toThrow('delaySeconds');
      await expect(send('t', 1, { delaySeconds: 1e15 })).rejects.toThrow('100 years');
      await expect(send('t', 'x'.repeat(2 ** 20))).rejects.toThrow('A message to "t" is too large');
    });

    it('finishes the job in hand before a reload, and keeps the old steps if the new are bad', async () => {
      const [started, release] = [gate(), gate()];
      const seen: unknown[] = [];
      await host.load(
        step({ name: 'Swap', triggers: [queue('swap')] }, async (_, { signal }) => {
          started.open();
          await release.opened;
          seen.push({ aborted: signal.aborted });
        }),
      );
      await expect(host.load({} as never)).rejects.toThrow('"config" must be an object');
      await send('swap');
      await started.opened;
      const reloaded = host.load(collector('swap', seen, 'Swap'));
      release.open();
      await reloaded;
      await send('swap', 'new');
      await until(() => expect(seen).toEqual([{ aborted: false }, 'new']));
    });
  });
}
