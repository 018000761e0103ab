import { expect, onTestFinished, test } from 'vitest';
import { createServer, http, queue, step } from '../src/index.ts';
import { describeOnPostgres } from './support/postgres.ts';
import { until } from './support/steps.ts';

// `process-lifecycle.test.ts` does this to an embedded store.
describeOnPostgres('a shutdown', (cluster) => {
  test('says what it waits for, aborts it in the end, and uses up no retry', async () => {
    const [signals, attempts, lines] = [[] as AbortSignal[], [] as number[], [] as string[]];
    let hangs = true;
    const noRetry = { infrastructure: { queue: { maxRetries: 0 } } };
    const triggers = [queue('hang', noRetry), http('GET', '/hang')];
    const server = createServer({
      steps: [
        step({ name: 'Hang', triggers }, (_, { signal, attempt }) => {
          if (!hangs) return void attempts.push(attempt);
          signals.push(signal);
          return new Promise<never>(() => {});
        }),
      ],
      shutdownTimeout: 1.2,
      log: { write: (line) => lines.push(JSON.parse(line).msg) },
      databaseUrl: await cluster.createDatabase(),
    });
    onTestFinished(server.stop);
    await server.start();
    for (let sent = 0; sent < 11; sent++) await server.enqueue({ topic: 'hang' });
    const response = server.fetch(new Request('http://localhost/hang'));
    await until(() => expect(signals).toHaveLength(11));

    await server.stop();
    expect(lines.slice(0, 2)).toEqual([
      'The shutdown is waiting for 11 runs of "Hang".',
      'The shutdown has waited 1.2 s, and aborts 11 runs of "Hang".',
    ]);
    expect(signals.every(({ aborted }) => aborted)).toBe(true);
    expect((await response).status).toBe(503);

    hangs = false;
    await server.start();
    await until(() => expect(attempts).toEqual(Array(11).fill(1)));
  }, 120_000);

  test('keeps its timeout behind a reload that waits for a hung job', async () => {
    const signals: AbortSignal[] = [];
    const hang = step({ name: 'Hang', triggers: [queue('hang')] }, (_, { signal }) => {
      signals.push(signal);
      return new Promise<never>(() => {});
    });
    const server = createServer({
      steps: [hang],
      shutdownTimeout: 0.1,
      log: { level: 'silent' },
      databaseUrl: await cluster.createDatabase(),
    });
    await server.start();
    await server.enqueue({ topic: 'hang' });
    await until(() => expect(signals).toHaveLength(1));

    await Promise.all([server.reload({ steps: [hang] }), server.stop()]);
    expect(signals.every(({ aborted }) => aborted)).toBe(true);
  }, 30_000);
});
