import type { Measurement } from './measure.ts';

export interface Target {
  goal: string;
  measured: string;
  met: boolean;
}

export interface Report {
  markdown: string;
  targets: Target[];
  failures: string[];
}

/** A Markdown table, padded to be read in a terminal too. Only the first column is left-aligned. */
export function table([header = [], ...body]: string[][]): string {
  const widths = header.map((_, column) =>
    Math.max(3, ...[header, ...body].map((cells) => cells[column]!.length)),
  );
  const rule = widths.map((width, column) => (column ? ':' : '-').padStart(width, '-'));
  const pad = (cell: string, column: number): string =>
    column ? cell.padStart(widths[column]!) : cell.padEnd(widths[column]!);
  return [header, rule, ...body].map((cells) => `| ${cells.map(pad).join(' | ')} |`).join('\n');
}

export function section(title: string, ...paragraphs: string[]): string {
  return [`## ${title}`, ...paragraphs].join('\n\n');
}

const threeDigits = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });
const compact = new Intl.NumberFormat('en', { maximumSignificantDigits: 3, notation: 'compact' });

export function formatFigure(value: number, unit: string): string {
  return Number.isNaN(value) ? 'failed' : threeDigits.format(value) + unit;
}

export function formatRatio(ratio: number): string {
  return formatFigure(ratio, '×');
}

export function formatRate({ rate, spread }: Measurement): string {
  return Number.isNaN(rate) ? 'failed' : `${compact.format(rate)} ±${Math.round(spread * 100)}%`;
}

export function targetsSection(targets: Target[]): string {
  const body = targets.map(({ goal, measured, met }) => [goal, measured, met ? 'yes' : 'NO']);
  return section('Targets', table([['Target', 'Measured', 'Met'], ...body]));
}
