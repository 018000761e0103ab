import { deepStrictEqual, strictEqual } from 'node:assert';
import { collectProblems, type Browser, type Page } from 'browser-harness';
import type {} from '../pages/rows-app.ts';
import { openProbes } from './probes.ts';

export interface RowsRun {
  mountMs: number[];
  /** Row renders after one row's event. */
  renders: number;
  mountedBytes: number;
  leftBytes: number;
  watched: number;
  alive: number;
}

const warmUpRows = 500;
const warmUpMounts = 6;

async function measure(page: Page, rows: number, samples: number): Promise<RowsRun> {
  const { cpuMs, heapAfterCollection } = await openProbes(page);
  async function show(count: number): Promise<void> {
    const shown = await page.evaluate((count) => rowsPage.show(count), count);
    strictEqual(shown, count, `Wrong result: ${shown} rows instead of ${count}.`);
  }

  // With few rows, so that tables which grow with the rows and never shrink count as left over.
  for (let mount = 0; mount < warmUpMounts; mount++) {
    await show(Math.min(rows, warmUpRows));
    await show(0);
  }
  const emptyBytes = await heapAfterCollection();

  await page.evaluate(() => rowsPage.startWatching());
  await show(rows);
  const middle = Math.floor(rows / 2);
  const { rendered, changed } = await page.evaluate((row) => rowsPage.click(row), middle);
  deepStrictEqual(changed, [middle], `Wrong result: row ${middle} changed rows [${changed}].`);
  await show(0);
  await heapAfterCollection();
  const { watched, alive } = await page.evaluate(() => rowsPage.stopWatching());

  const mountMs: number[] = [];
  let mountedBytes = NaN;
  for (let sample = 0; sample < samples; sample++) {
    const start = await cpuMs();
    await show(rows);
    mountMs.push((await cpuMs()) - start);
    if (!sample) mountedBytes = (await heapAfterCollection()) - emptyBytes;
    await show(0);
  }
  const leftBytes = (await heapAfterCollection()) - emptyBytes;
  return { mountMs, renders: rendered.length, mountedBytes, leftBytes, watched, alive };
}

/** Runs a bundle of `src/pages` in a fresh page. Throws on a wrong result or a console message. */
export async function measureRows(
  browser: Browser,
  script: string,
  rows: number,
  samples: number,
): Promise<RowsRun> {
  const page = await browser.newPage();
  try {
    const problems = collectProblems(page);
    await page.addScriptTag({ content: script });
    const run = await measure(page, rows, samples);
    deepStrictEqual(problems, []);
    return run;
  } finally {
    await page.close();
  }
}
