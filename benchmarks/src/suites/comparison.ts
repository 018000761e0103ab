import { rowNames, type CellId, type LibraryName } from '../cells/names.ts';
import { rows, type RowName } from '../cells/rows.ts';
import { measureCells } from '../harness/measure.ts';
import { formatRate, formatRatio, section, table } from '../harness/report.ts';
import type { Report, Target } from '../harness/report.ts';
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
export function targetAgainst(peer: LibraryName, ratios: number[]): Target {
  const partial = ratios.length < rowNames.length;
  const note = partial ? ` (only ${ratios.length} of ${rowNames.length} rows measured)` : '';
  const { least, ratio, where } =
    peer === 'rxjs'
      ? { least: 1, ratio: geometricMean(ratios), where: 'on the geometric mean' }
      : { least: 3, ratio: Math.min(...ratios), where: 'in every row' };
  return {
    goal: `At least ${least}× ${titles[peer]} ${where}${note}`,
    measured: formatRatio(ratio),
    met: ratio >= least,
  };
}

export function runComparison({ libraries, effort, ...options }: Options): Report | undefined {
  const picked = rowNames.filter((row) => options.rows.includes(row));
  if (!picked.length) return;
  const cells = picked.flatMap((row) => libraries.map((library): CellId => `${library}/${row}`));
  const { of, failures } = measureCells(cells, effort);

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
    markdown: section('Comparison', ...paragraphs),
    targets: peers.map((peer) => targetAgainst(peer, ratiosTo(peer))),
    failures,
  };
}
