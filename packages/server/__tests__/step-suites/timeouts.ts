import { describe, expect, it, onTestFinished } from 'vitest';
import { cron, http, queue, state, step, stream } from '../../src/index.ts';
import { skipAhead } from '../support/clock.ts';
import { gate, until, type Host } from '../support/steps.ts';

const hang = () => new Promise<never>(() => {});

export function describeTimeouts(host: Host) {
  describe('a handler that hangs', () => {
    const handler = { timeout: 0.02 };

    it('has its request answered with 504, and can write no more', async () => {
      let context;
      const trigger = http('POST', '/hang', { infrastructure: { handler } });
      await host.load(
        step({ name: 'Hang', triggers: [trigger] }, (_, ctx) => hang((context = ctx))),
      );
      const response = await host.post('/hang');
      expect([response.status, await response.json()]).toEqual([
        504,
        { error: 'The step timed out.', traceId: context.traceId },
      ]);
      expect(context.signal.reason.name).toBe('TimeoutError');
      await expect(context.state.set('late', 'x', 1)).rejects.toThrow();
    });

    it('is told apart from one that passes on the timeout of something it called', async () => {
      const trigger = http('POST', '/call', { infrastructure: { handler: { timeout: 60 } } });
      const call = () => Promise.reject(new DOMException('Too slow', 'TimeoutError'));
      await host.load(step({ name: 'Call', triggers: [trigger] }, call));
      expect((await host.post('/call')).status).toBe(500);
    });

    const infrastructure = { handler, queue: { maxRetries: 1, retryDelay: 0 } };
    it.each([
      ['cron', cron('* * * * * *', { infrastructure })],
      ['state', state({ namespace: 'hung', infrastructure })],
      ['stream', stream('hung', { infrastructure })],
    ])('times out on a %s trigger, as often as its retries allow', async (type, trigger) => {
      const attempts = new Map<string, number[]>();
      await host.load(
        step({ name: `Hang on ${type}`, triggers: [trigger] }, (_, { traceId, attempt }) => {
          attempts.set(traceId, [...(attempts.get(traceId) ?? []), attempt]);
          return hang();
        }),
      );
      await host.server.state.set('hung', type, 1);
      await host.server.streams.hung!.set('g', type, 1);
      const first = () => [...attempts.values()][0];
      await until(() => expect(first()).toEqual([1, 2]));
      // With the default settings, a third attempt would follow.
      await until(async () => {
        const page = await fetch(`${host.server.url}/__triggery/dead-letters`);
        expect(await page.text()).toContain(`Hang on ${type}&quot; exceeded its timeout`);
      });
      expect(first()).toEqual([1, 2]);
    });

    it('is named in the log once it has run for 30 seconds', async () => {
      const [started, release] = [gate(), gate()];
      onTestFinished(release.open);
      await host.load(
        step({ name: 'Stuck', triggers: [queue('stuck')] }, () => (started.open(), release.opened)),
      );
      await host.server.enqueue({ topic: 'stuck' });
      await started.opened;
      skipAhead(30_000);
      await until(() =>
        expect(host.logs).toMatchObject([
          { level: 'warn', step: 'Stuck', msg: expect.stringMatching(/has taken 3\d s/) },
        ]),
      );
    });
  });

  it('a config field that has no effect is warned of, by its path', async () => {
    const triggers = [
      http('GET', '/a', { infrastructure: { queue: { maxRetries: 1 }, handler: { ram: 1 } } }),
      state({ infrastructure: { queue: { type: 'standard', concurrency: 1 } } }),
    ];
    const config = { name: 'Idle', triggers, timeout: 5, includeFiles: undefined };
    const streams = [
      { name: 'plain', baseConfig: { storageType: 'default' } },
      { name: 'custom', baseConfig: { storageType: 'custom' } },
    ];
    await host.load();
    await host.server.reload({ steps: [{ config, handler() {}, file: 'a.step.ts' }], streams });
    expect(host.logs.map(({ msg }) => msg)).toEqual([
      'Step "Idle" in a.step.ts sets what has no effect: config.timeout, ' +
        'config.triggers[0].infrastructure.queue, config.triggers[0].infrastructure.handler.ram, ' +
        'config.triggers[1].infrastructure.queue.type.',
      'Stream "custom" sets what has no effect: config.baseConfig.',
    ]);
  });
}
