import { expect, onTestFinished, test } from 'vitest';
import { createServer, cron, step } from '../src/index.ts';
import { describeOnBothStores } from './support/postgres.ts';
import { gate, until } from './support/steps.ts';

describeOnBothStores('a tick that comes while an earlier one runs', (store) => {
  test('runs beside it, is skipped or waits, as overlap says, in whichever process', async () => {
    const release = gate();
    const runs = { allow: 0, skip: 0, queue: 0 };
    const mostAtOnce = { ...runs };
    const steps = (['allow', 'skip', 'queue'] as const).map((overlap) => {
      let running = 0;
      const trigger = cron('* * * * * *', overlap === 'allow' ? {} : { overlap });
      return step({ name: overlap, triggers: [trigger] }, async () => {
        runs[overlap]++;
        mostAtOnce[overlap] = Math.max(mostAtOnce[overlap], ++running);
        await release.opened;
        running--;
      });
    });
    const lines: string[] = [];
    const options = {
      steps,
      log: { write: (line) => lines.push(line) },
      ...(await store.create()),
    };
    const servers = (store.kind === 'postgres' ? [1, 2] : [1]).map(() => createServer(options));
    for (const server of servers) onTestFinished(server.stop);
    onTestFinished(release.open);
    await Promise.all(servers.map((server) => server.start()));

    const skipped = () => lines.filter((line) => line.includes('skipped a tick')).length;
    await until(() => expect(Math.min(runs.allow - 1, skipped())).toBeGreaterThanOrEqual(3));
    expect(runs).toMatchObject({ skip: 1, queue: 1 });
    release.open();
    // The waiting ticks are all made up for, and the skipped ones never.
    await until(() => {
      expect(runs.skip).toBeGreaterThan(1);
      expect(runs.queue).toBeGreaterThanOrEqual(runs.skip + 3);
    });
    expect(mostAtOnce).toMatchObject({ skip: 1, queue: 1 });
  }, 120_000);
});
