import { launchChromium } from 'browser-harness';
import { rowNames, type CellId, type LibraryName } from '../cells/names.ts';
import { rows, type RowName } from '../cells/rows.ts';
import { measureCells, type Sampler } from '../harness/measure.ts';
import { formatRate, formatRatio, section, table } from '../harness/report.ts';
import type { Report, Target } from '../harness/report.ts';
import { sampleInBrowser } from '../harness/sample-in-browser.ts';
import { geometricMean } from '../harness/statistics.ts';
import type { Options } from '../options.ts';

const titles: Record<LibraryName, string> = {
  triggery: 'Triggery',
  rxjs: 'RxJS',
  effector: 'effector',
  'redux-saga': 'redux-saga',
  'rtk-listener': 'RTK listener',
  xstate: 'XState',
};

/** `ratios` holds Triggery's rate over the peer's, for each measured row. */
export function targetAgainst(peer: LibraryName, ratios: number[], host = 'Node'): Target {
  const partial = ratios.length < rowNames.length;
  const note = partial ? ` (only ${ratios.length} of ${rowNames.length} rows measured)` : '';
  const least = peer === 'rxjs' ? 1 : 3;
  const worst = Math.min(...ratios);
  return {
    goal: `At least ${least}× ${titles[peer]} in every row, in ${host}${note}`,
    measured: formatRatio(worst),
    met: worst >= least,
  };
}

async function compare(
  { libraries, effort, ...options }: Options,
  host: string,
  sampler?: Sampler,
): Promise<Report | undefined> {
  const picked = rowNames.filter((row) => options.rows.includes(row));
  if (!picked.length) return;
  const cells = picked.flatMap((row) => libraries.map((library): CellId => `${library}/${row}`));
  const { of, failures } = await measureCells(cells, effort, sampler);

  const tableOf = (
    columns: LibraryName[],
    text: (library: LibraryName, row: RowName) => string,
  ) => [
    ['Row', ...columns.map((library) => titles[library])],
    ...picked.map((row) => [rows[row].title, ...columns.map((library) => text(library, row))]),
  ];
  const rates = tableOf(libraries, (library, row) => formatRate(of(`${library}/${row}`)));
  const paragraphs = ['Fires per CPU second.', table(rates)];

  const peers = libraries.includes('triggery')
    ? libraries.filter((name) => name !== 'triggery')
    : [];
  const ratio = (peer: LibraryName, row: RowName): number =>
    of(`triggery/${row}`).rate / of(`${peer}/${row}`).rate;
  const ratiosTo = (peer: LibraryName): number[] => picked.map((row) => ratio(peer, row));
  if (peers.length) {
    const ratios = tableOf(peers, (peer, row) => formatRatio(ratio(peer, row)));
    const means = peers.map((peer) => formatRatio(geometricMean(ratiosTo(peer))));
    paragraphs.push(
      "Triggery's rate over each peer's. Above 1×, Triggery is faster.",
      table([...ratios, ['Geometric mean', ...means]]),
    );
  }

  return {
    markdown: section(`Comparison in ${host}`, ...paragraphs),
    targets: peers.map((peer) => targetAgainst(peer, ratiosTo(peer), host)),
    failures,
  };
}

export function runComparison(options: Options): Promise<Report | undefined> {
  return compare(options, 'Node');
}

export async function runBrowserComparison(options: Options): Promise<Report | undefined> {
  if (!rowNames.some((row) => options.rows.includes(row))) return;
  const browser = await launchChromium();
  try {
    return await compare(options, `Chromium ${parseInt(browser.version())}`, (cell, sampling) =>
      sampleInBrowser(browser, cell, sampling),
    );
  } finally {
    await browser.close();
  }
}
