// What both Redux codemods print.
import { shortPath } from '../files/refusal.ts';
import type { Deletion } from './deletions.ts';

/** Rows whose cells line up. The last cell of each may be as long as it likes. */
export function table(rows: readonly (readonly string[])[]): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)));
  }
  return rows.map((row) =>
    `  ${row.map((cell, column) => cell.padEnd(widths[column]!)).join('  ')}`.trimEnd(),
  );
}

export function deletionRows(deletions: readonly Deletion[]): string[] {
  const byFile = new Map<string, { line: number; endLine: number }[]>();
  for (const { file, line, endLine } of deletions.filter(({ part }) => !part)) {
    const ranges = byFile.get(file) ?? [];
    byFile.set(file, ranges);
    const last = ranges.at(-1);
    if (last && line <= last.endLine + 1) last.endLine = endLine;
    else ranges.push({ line, endLine });
  }
  const parts = deletions.flatMap(({ file, line, part }) =>
    part ? [[`${shortPath(file)}:${line}`, `only this: ${part.replace(/\s+/g, ' ')}`]] : [],
  );
  const lines = [...byFile].map(([file, ranges]) => [
    shortPath(file),
    ranges.map(({ line, endLine }) => (line === endLine ? line : `${line}-${endLine}`)).join(', '),
  ]);
  return table([...lines, ...parts]);
}
