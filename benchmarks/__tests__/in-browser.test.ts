import { describeInBrowser } from 'browser-harness';
import { expect, it } from 'vitest';
import { bundleCells } from '../src/harness/bundle.ts';
import { sampleInBrowser } from '../src/harness/sample-in-browser.ts';

const sampling = { warmUpMs: 1, sampleMs: 5, samples: 2 };

describeInBrowser('a cell in the browser', (browser) => {
  it('gives a rate per sample, and fails for a cell that does not exist', async () => {
    await bundleCells();
    const { rates } = await sampleInBrowser(browser(), 'triggery/queue', sampling);
    expect(rates.map((rate) => rate > 0)).toEqual([true, true]);
    await expect(sampleInBrowser(browser(), 'triggery/qeue', sampling)).rejects.toThrow('qeue');
  }, 60_000);
});
