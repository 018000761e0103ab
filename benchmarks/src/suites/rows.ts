import { launchChromium, type Browser } from 'browser-harness';
import { frameworkNames, type FrameworkName } from '../cells/names.ts';
import { bundlePage } from '../harness/bundle.ts';
import { measureRows, type RowsRun } from '../harness/measure-rows.ts';
import type { Effort } from '../harness/measure.ts';
import { formatFigure, formatRatio, section, table } from '../harness/report.ts';
import type { Report, Target } from '../harness/report.ts';
import { median } from '../harness/statistics.ts';
import type { Options } from '../options.ts';
import { linear } from './scaling.ts';

type Summary = Omit<RowsRun, 'mountMs'> & { rows: number; mountMs: number };

const sizes = [1_000, 10_000];
// Compiled code and the frameworks' own caches stay.
const allowedPercentLeft = 2;

const formatCount = (count: number): string => count.toLocaleString('en');
const formatMegabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(2)} MB`;

/** Medians for time and memory, and the worst run for counts. */
function summarize(rows: number, runs: RowsRun[]): Summary {
  return {
    rows,
    mountMs: median(runs.flatMap((run) => run.mountMs)),
    mountedBytes: median(runs.map((run) => run.mountedBytes)),
    leftBytes: median(runs.map((run) => run.leftBytes)),
    renders: Math.max(...runs.map((run) => run.renders)),
    watched: Math.min(...runs.map((run) => run.watched)),
    alive: Math.max(...runs.map((run) => run.alive)),
  };
}

async function measureSizes(
  browser: Browser,
  framework: FrameworkName,
  { rounds, samples }: Effort,
): Promise<Summary[]> {
  const script = await bundlePage(framework);
  const measured = sizes.map((rows) => ({ rows, runs: [] as RowsRun[] }));
  for (let round = 0; round < rounds; round++) {
    for (const { rows, runs } of measured) {
      runs.push(await measureRows(browser, script, rows, samples));
    }
  }
  return measured.map(({ rows, runs }) => summarize(rows, runs));
}

export function rowTargets(framework: FrameworkName, small: Summary, large: Summary): Target[] {
  const growth = large.mountMs / large.rows / (small.mountMs / small.rows);
  const percentLeft = (100 * large.leftBytes) / large.mountedBytes;
  return [
    {
      goal: `${framework}: the cost of mounting a row grows at most ${linear}×`,
      measured: formatRatio(growth),
      met: growth <= linear,
    },
    {
      goal: `${framework}: one row's event renders one row`,
      measured: formatCount(large.renders),
      met: large.renders === 1,
    },
    {
      goal: `${framework}: unmounting leaves no row alive and under ${allowedPercentLeft}% of their heap`,
      measured: `${formatCount(large.alive)}, ${formatFigure(percentLeft, '%')}`,
      met: large.watched > 0 && large.alive === 0 && percentLeft < allowedPercentLeft,
    },
  ];
}

function tableLine(framework: FrameworkName, summary: Summary): string[] {
  return [
    framework,
    formatCount(summary.rows),
    formatFigure(summary.mountMs, ' ms'),
    formatCount(summary.renders),
    formatMegabytes(summary.mountedBytes),
    formatMegabytes(summary.leftBytes),
    `${formatCount(summary.alive)} of ${formatCount(summary.watched)}`,
  ];
}

export async function runRows(options: Options): Promise<Report | undefined> {
  const picked = frameworkNames.filter((name) => options.rows.includes(name));
  if (!picked.length) return;
  const lines = [['Framework', 'Rows', 'Mount', 'Renders', 'Heap', 'Heap left', 'Objects left']];
  const targets: Target[] = [];
  const failures: string[] = [];

  const browser = await launchChromium();
  for (const framework of picked) {
    try {
      const summaries = await measureSizes(browser, framework, options.effort);
      lines.push(...summaries.map((summary) => tableLine(framework, summary)));
      targets.push(...rowTargets(framework, summaries[0]!, summaries[1]!));
    } catch (error) {
      failures.push(`rows/${framework}: ${(error as Error).message}`);
    }
  }
  await browser.close();

  const note =
    `Chromium ${browser.version()}. Each row is a scope instance with three hooks. ` +
    "Mount is the main thread's CPU time; renders follow one row's event; " +
    'what is left is measured after unmounting and collecting garbage.';
  return { markdown: section('Rows', note, table(lines)), targets, failures };
}
