import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { loadCell } from '../src/cells/load.ts';
import { extraNames, libraryNames, rowNames, scalingNames } from '../src/cells/names.ts';
import { rows } from '../src/cells/rows.ts';
import { batched } from '../src/libraries/batch.ts';
import { oneTrigger } from '../src/libraries/library.ts';
import { library as rxjs } from '../src/libraries/rxjs.ts';

// Three bursts see the condition change and change back.
async function play(workload) {
  for (let burst = 0; burst < 3; burst++) await workload.burst();
  await workload.drain();
}

beforeEach(() => vi.stubEnv('NODE_ENV', 'production'));
afterEach(() => vi.unstubAllEnvs());

describe('a cell gives the expected deliveries', () => {
  it.each([
    ...libraryNames.flatMap((library) => rowNames.map((row) => `${library}/${row}`)),
    ...extraNames.map((name) => `extras/${name}`),
    ...scalingNames.map((name) => `scaling/${name}/20`),
  ])('%s', async (id) => {
    await expect(play(await loadCell(id))).resolves.toBeUndefined();
  });
});

describe('a cell fails when its library', () => {
  const takeEvery = (app) => (payload) => app.request(payload).then(app.deliver);

  it.each([
    ['ignores the condition', 'single', { sync: (app) => [app.deliver] }],
    ['reaches too few triggers', 'fan-out', { sync: (app) => rxjs.sync(app, oneTrigger) }],
    ['delivers other values', 'single', { sync: (app) => [() => app.deliver(1)] }],
    ['puts off sync work', 'single', { sync: (app) => rxjs.sync(app, oneTrigger).map(batched) }],
    ['does not schedule', 'scheduled', { scheduled: (app) => rxjs.sync(app, oneTrigger)[0] }],
    ['delivers stale answers', 'take-latest', { takeLatest: takeEvery }],
    ['overlaps queued requests', 'queue', { queue: takeEvery }],
  ])('%s', async (_fault, row, faulty) => {
    await expect(play(rows[row].create(faulty))).rejects.toThrow('Wrong result');
  });
});
