import { describeInBrowser } from 'browser-harness';
import { expect, it } from 'vitest';
import { frameworkNames } from '../src/cells/names.ts';
import { bundlePage } from '../src/harness/bundle.ts';
import { measureRows } from '../src/harness/measure-rows.ts';
import { rowTargets } from '../src/suites/rows.ts';

describeInBrowser('rows as scope instances', (browser) => {
  it.each(frameworkNames)('%s renders one row per event and frees them all', async (framework) => {
    const run = await measureRows(browser(), await bundlePage(framework), 20, 1);
    expect(run).toMatchObject({ renders: 1, watched: 40, alive: 0 });
  });

  it('sees a leak', async () => {
    const keepEveryButton = `
      const kept = [];
      const create = document.createElement.bind(document);
      document.createElement = (tag) => kept[kept.push(create(tag)) - 1];`;
    const run = await measureRows(browser(), keepEveryButton + (await bundlePage('solid')), 20, 1);
    expect(run.alive).toBeGreaterThan(0);
  });
});

it('misses the targets for quadratic mounting, extra renders and memory left over', () => {
  const small = { rows: 10, mountMs: 1, renders: 1, mountedBytes: 100, leftBytes: 0, watched: 20 };
  const large = { ...small, rows: 100, mountMs: 10, alive: 0 };
  const met = (faults) => rowTargets('vue', small, { ...large, ...faults }).map(({ met }) => met);
  expect(met({})).toEqual([true, true, true]);
  expect(met({ mountMs: 100, renders: 2, alive: 1 })).toEqual([false, false, false]);
  expect(met({ leftBytes: 10 })).toEqual([true, true, false]);
});
