import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { cron, step } from '../../src/index.ts';
import { until, type Host } from '../support/steps.ts';

export function describeCron(host: Host) {
  /** Loads the step as a process would that starts at `time`. */
  function startAt(time: string, ...steps: Parameters<Host['load']>) {
    vi.useFakeTimers({ toFake: ['Date'], now: new Date(time), shouldAdvanceTime: true });
    onTestFinished(() => void vi.useRealTimers());
    return host.load(...steps);
  }

  describe('cron', () => {
    it('runs on its schedule, with no input', async () => {
      const seen: unknown[] = [];
      const expression = '0/1 * * * * * *';
      await host.load(
        step({ name: 'Tick', triggers: [cron(expression)] }, (input, ctx) =>
          seen.push([input, ctx.trigger]),
        ),
      );
      await until(() =>
        expect(seen[0]).toEqual([undefined, { type: 'cron', index: 0, expression }]),
      );
    });

    it('runs missed ticks as one, in its time zone, and never again', async () => {
      const seen: string[] = [];
      const trigger = cron('0 9 * * 7', { timezone: 'Asia/Tokyo' });
      const weekly = step({ name: 'Weekly', triggers: [trigger] }, () =>
        seen.push(new Date().toISOString().slice(0, 10)),
      );
      // 9:00 in Tokyo is midnight in UTC, and 7 January 2024 was a Sunday.
      await startAt('2024-01-01T00:00:00Z', weekly);
      await startAt('2024-01-06T23:00:00Z', weekly);
      await startAt('2024-03-05T00:00:00Z', weekly);
      await until(() => expect(seen).toEqual(['2024-03-05']));
      await startAt('2024-03-06T00:00:00Z', weekly);
      await startAt('2024-03-10T00:00:01Z', weekly);
      await until(() => expect(seen).toEqual(['2024-03-05', '2024-03-10']));
      await host.load();
      expect(seen).toHaveLength(2);
    });

    it('warns of a schedule that has ended', async () => {
      await host.load(step({ name: 'Past', triggers: [cron('0 0 0 1 1 * 2020')] }, () => {}));
      expect(host.logs).toMatchObject([
        { level: 'warn', msg: expect.stringContaining('no more ticks') },
      ]);
    });
  });
}
