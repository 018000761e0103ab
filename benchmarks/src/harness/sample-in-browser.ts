import { deepStrictEqual } from 'node:assert';
import { join } from 'node:path';
import { collectProblems, type Browser, type Page } from 'browser-harness';
import type { CellId } from '../cells/names.ts';
import type {} from '../pages/cell.ts';
import { outputDirectory } from './bundle.ts';
import { openProbes } from './probes.ts';
import type { Samples, Sampling } from './sample.ts';

const HTML = '<!doctype html><script type="module" src="/pages/cell.js"></script>';

/** Gives the page the same bundle that Node runs. No request leaves the browser. */
async function openCellPage(page: Page): Promise<void> {
  await page.route('**', (route) => {
    const { pathname } = new URL(route.request().url());
    return pathname.endsWith('.js')
      ? route.fulfill({ path: join(outputDirectory, pathname) })
      : route.fulfill({ contentType: 'text/html', body: HTML });
  });
  await page.goto('http://localhost/');
}

/** Measures one cell in a fresh page. Throws on a wrong result or a console message. */
export async function sampleInBrowser(
  browser: Browser,
  cell: CellId,
  { warmUpMs, sampleMs, samples }: Sampling,
): Promise<Samples> {
  const page = await browser.newPage();
  try {
    const problems = collectProblems(page);
    await openCellPage(page);
    await page.evaluate(({ cell, warmUpMs }) => cellPage.start(cell, warmUpMs), { cell, warmUpMs });
    const { cpuMs } = await openProbes(page);
    const rates: number[] = [];
    while (rates.length < samples) {
      const start = await cpuMs();
      const operations = await page.evaluate((ms) => cellPage.play(ms), sampleMs);
      rates.push((1000 * operations) / ((await cpuMs()) - start));
    }
    deepStrictEqual(problems, []);
    return { rates, peakBytes: NaN };
  } finally {
    await page.close();
  }
}
