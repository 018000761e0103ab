import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import {
  eventually,
  launch,
  scratchFolder,
  startArguments,
  startWorker,
} from './support/processes.ts';

test('an embedded folder has one process at a time, which stops cleanly or at once', async () => {
  const folder = scratchFolder();
  const data = `--data=${folder}`;
  const first = await startWorker(data);

  for (const command of [startArguments, ['dead-letters', 'list']]) {
    const second = launch(...command, data);
    expect(await second.exited).toBe(1);
    expect(second.matching(/^Error:/)).toEqual([expect.stringContaining(folder)]);
  }

  // SIGTERM lets the job in hand finish, and leaves the one that waits.
  await first.send('hold', [200]);
  await first.printed(/^holding/);
  await first.send('hold', [600_000]);
  expect(await first.kill('SIGTERM')).toBe(0);
  expect(first.matching(/^holding/)).toHaveLength(1);

  const next = await startWorker(data);
  expect(await next.count('held')).toBe(1);

  const portInUse = launch(
    ...startArguments,
    '--data=:memory:',
    `--port=${new URL(next.url).port}`,
  );
  expect(await portInUse.exited).toBe(1);
  expect(portInUse.matching(/^Error:.*in use/)).toHaveLength(1);

  // This job would hold the process for ten minutes.
  await next.printed(/^holding/);
  const insisting = setInterval(() => next.kill('SIGTERM'), 100);
  expect(await next.exited.finally(() => clearInterval(insisting))).toBe(1);
}, 180_000);

// `prlimit` stands in for a full disk.
test.runIf(process.platform === 'linux')(
  'the embedded store ends its process when a write fails, and loses nothing',
  async () => {
    const data = `--data=${scratchFolder()}`;
    const first = await startWorker(data);
    await first.send('note', [1]);
    execFileSync('prlimit', [`--pid=${first.pid}`, '--fsize=1']);
    await expect(first.send('note', [2])).rejects.toThrow();
    expect(await first.exited).toBe(1);
    expect(first.matching(/^Error:/)).toEqual([
      expect.stringMatching(/has stopped: could not write.*Check that its disk has room/),
    ]);

    const next = await startWorker(data, '--shutdown-timeout=1');
    await eventually(async () => expect(await next.list('noted')).toEqual([1]));

    // This job would hold the process for ten minutes.
    await next.send('hold', [600_000]);
    await next.printed(/^holding/);
    expect(await next.kill('SIGTERM')).toBe(0);
    expect(next.matching(/has waited 1 s, and aborts 1 run of .+Hold/)).toHaveLength(1);
  },
  180_000,
);
