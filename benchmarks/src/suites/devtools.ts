import { deepStrictEqual, strictEqual } from 'node:assert';
import { collectProblems, launchChromium, type Page } from 'browser-harness';
import { bundlePage } from '../harness/bundle.ts';
import { openProbes } from '../harness/probes.ts';
import { formatFigure, section, table, type Report, type Target } from '../harness/report.ts';
import type { Options } from '../options.ts';
import type { PanelState } from '../pages/devtools.ts';

type Result = Awaited<ReturnType<typeof measure>>;

/** The panel's 10,000 runs are reached within the first half. */
const HALF_MS = 15_000;
const SCROLL_FRAMES = 120;
const FRAME_MS = 1000 / 60;
const ALLOWED_GAP_MS = 50;
const ALLOWED_GROWTH = 1.1;

const megabytes = (bytes: number): string => formatFigure(bytes / 1e6, ' MB');

async function measure(page: Page, state: PanelState) {
  const { cpuMs, heapAfterCollection } = await openProbes(page);
  await page.evaluate((state) => devtoolsPage.mount(state), state);

  async function loadForHalf() {
    const start = await cpuMs();
    const gaps = await page.evaluate((ms) => devtoolsPage.load(ms), HALF_MS);
    return { gaps, cpuMs: (await cpuMs()) - start, heap: await heapAfterCollection() };
  }
  const [first, second] = [await loadForHalf(), await loadForHalf()];
  const { runs, mutations } = await page.evaluate(() => devtoolsPage.counts());
  strictEqual(runs, 2 * HALF_MS, `Wrong result: ${runs} runs instead of ${2 * HALF_MS}.`);

  const beforeScroll = await cpuMs();
  if (state === 'open') {
    await page.getByText('10,000 runs').waitFor();
    await page.evaluate((frames) => devtoolsPage.scroll(frames), SCROLL_FRAMES);
  }
  const gaps = [...first.gaps, ...second.gaps].sort((a, b) => a - b);
  return {
    state,
    mutations,
    heaps: [first.heap, second.heap] as const,
    busyPercent: (100 * (first.cpuMs + second.cpuMs)) / (2 * HALF_MS),
    slowGapMs: gaps[Math.floor(gaps.length * 0.95)]!,
    scrollMs: ((await cpuMs()) - beforeScroll) / SCROLL_FRAMES,
  };
}

function targetsOf({ state, mutations, heaps, slowGapMs, scrollMs }: Result): Target[] {
  if (state === 'absent') return [];
  const bounded = {
    goal: `devtools, ${state}: the heap grows at most ${ALLOWED_GROWTH}× from 15 s to 30 s`,
    measured: heaps.map(megabytes).join(' to '),
    met: heaps[1] <= heaps[0] * ALLOWED_GROWTH,
  };
  if (state === 'closed') {
    const goal = 'devtools, closed: no change to the DOM';
    return [bounded, { goal, measured: `${mutations}`, met: mutations === 0 }];
  }
  return [
    bounded,
    {
      goal: `devtools, open: 95% of frames come within ${ALLOWED_GAP_MS} ms`,
      measured: formatFigure(slowGapMs, ' ms'),
      met: slowGapMs <= ALLOWED_GAP_MS,
    },
    {
      goal: 'devtools, open: a frame of scrolling 10,000 runs takes less CPU than 1/60 s',
      measured: formatFigure(scrollMs, ' ms'),
      met: scrollMs < FRAME_MS,
    },
  ];
}

export async function runDevtools({ rows }: Options): Promise<Report | undefined> {
  if (!rows.includes('devtools')) return;
  const script = await bundlePage('devtools');
  const results: Result[] = [];
  const failures: string[] = [];

  const browser = await launchChromium();
  for (const state of ['absent', 'closed', 'open'] as const) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    try {
      const problems = collectProblems(page);
      await page.addScriptTag({ content: script });
      results.push(await measure(page, state));
      deepStrictEqual(problems, []);
    } catch (error) {
      failures.push(`devtools/${state}: ${(error as Error).message}`);
    }
    await page.close();
  }
  await browser.close();

  const header = ['Panel', 'Main thread', 'Frame gap, p95', 'Heap at 15 s', 'Heap at 30 s'];
  const body = results.map(({ state, busyPercent, slowGapMs, heaps }) => [
    state,
    formatFigure(busyPercent, '%'),
    formatFigure(slowGapMs, ' ms'),
    ...heaps.map(megabytes),
  ]);
  const note =
    `Chromium ${browser.version()}, 1,000 runs a second for 30 seconds, with the inspector on. ` +
    "The main thread's share is CPU time; the heap is measured after collecting garbage.";
  return {
    markdown: section('Devtools', note, table([header, ...body])),
    targets: results.flatMap(targetsOf),
    failures,
  };
}
