import { expect, test } from 'vitest';
import { describeOnPostgres } from './support/postgres.ts';
import { eventually, range, startWorker } from './support/processes.ts';

type Worker = Awaited<ReturnType<typeof startWorker>>;

let nextJob = 0;

async function expectWorkToSpread(workers: Worker[]) {
  const started = () => workers.map((worker) => worker.matching(/^counting/).length);
  const before = started();
  await workers[0]!.send('count', range(nextJob, 300));
  nextJob += 300;
  await eventually(async () => expect(await workers[0]!.count('followed')).toBe(nextJob));
  expect(await workers[0]!.count('counted')).toBe(nextJob);
  started().forEach((count, index) => expect(count).toBeGreaterThan(before[index]!));
}

/** Returns a function that reads on until a text has arrived. */
async function subscribe(worker: Worker) {
  const response = await fetch(new URL('/streams/news/all', worker.url));
  const reader = response.body!.pipeThrough(new TextDecoderStream()).getReader();
  let received = '';
  return async (text: string) => {
    while (!received.includes(text)) {
      const { done, value } = await reader.read();
      expect(done, `The stream ended after: ${received}`).toBe(false);
      received += value;
    }
  };
}

async function publish(worker: Worker, headline: string) {
  const response = await fetch(new URL(`/news/${headline}`, worker.url), { method: 'POST' });
  expect(response.status).toBe(200);
}

async function expectEachTickOnce(worker: Worker) {
  const since = Date.now();
  const before = await worker.count('ticks');
  await eventually(async () => expect(await worker.count('ticks')).toBeGreaterThan(before + 5));
  // One tick may have been under way. Were each process to run it, six would take two seconds.
  const possible = Math.ceil((Date.now() - since) / 1000) + 1;
  expect(possible).toBeGreaterThanOrEqual(6);
}

/** Kills the process in which a message hangs, and returns the others. */
async function expectOrderAcrossRetryAndKill(workers: Worker[]) {
  await workers[0]!.send('ordered', ['a', 'fails', 'b', 'hangs', 'c', 'd']);
  const hanging = await Promise.any(
    workers.map((worker) => worker.printed(/^hanging/).then(() => worker)),
  );
  await hanging.kill('SIGKILL');
  const survivors = workers.filter((worker) => worker !== hanging);
  await eventually(async () => expect((await survivors[0]!.list('started'))[0]).toContain('d'));
  expect(await survivors[0]!.list('started')).toEqual([
    ['a', 'fails', 'fails', 'b', 'hangs', 'hangs', 'c', 'd'],
  ]);
  return survivors;
}

describeOnPostgres('three processes', (cluster) => {
  // One story, as starting the processes costs more than any part of it.
  test('share jobs, ticks and streams, keep order, and outlive a database restart', async () => {
    const flag = `--database-url=${await cluster.createDatabase()}`;
    const workers = await Promise.all([startWorker(flag), startWorker(flag), startWorker(flag)]);
    const [publisher, subscriber] = workers;
    await expectWorkToSpread(workers);

    const arrivalOf = await subscribe(subscriber);
    await arrivalOf('snapshot');
    await publish(publisher, 'before-the-restart');
    await arrivalOf('before-the-restart');
    await expectEachTickOnce(publisher);

    await publisher.send('count', range(nextJob, 300));
    nextJob += 300;
    await cluster.restart();
    await eventually(async () => expect(await publisher.count('followed')).toBe(nextJob));
    expect(await publisher.count('counted')).toBe(nextJob);
    await publish(publisher, 'after-the-restart');
    await arrivalOf('after-the-restart');

    for (const survivor of await expectOrderAcrossRetryAndKill(workers)) {
      expect(await survivor.kill('SIGTERM')).toBe(0);
    }
  }, 240_000);
});
