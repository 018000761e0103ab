import type { ts } from 'ts-morph';
import type { Analysis } from '../analysis/analysis.ts';
import { lineAt } from '../files/read-source.ts';
import { commentedStartOf, itemEndOf } from './comments.ts';
import { neededOnlyBy } from './module-level.ts';

/** Code in a source file that a trigger has replaced. */
export interface Deletion {
  /** Absolute. */
  file: string;
  /** Counted from 1. Both belong to it. */
  line: number;
  endLine: number;
  /** Offsets in the file's text, not counting a byte order mark. A list item's comma is included. */
  start: number;
  end: number;
  /** The code, if its lines also hold code that stays. */
  part: string | undefined;
}

/** The code that was converted, and the private declarations that only it needs. */
export function deletionsIn(analysis: Analysis, converted: readonly ts.Node[]): Deletion[] {
  const { file, source } = analysis;
  const { text } = file;
  const ranges = [...converted, ...neededOnlyBy(analysis, converted)]
    .sort((a, b) => a.pos - b.pos)
    .map((node) => ({
      start: node.pos === 0 ? node.getStart() : commentedStartOf(node),
      end: itemEndOf(node),
    }));
  return ranges.map(({ start, end }) => {
    const line = lineAt(file, start);
    const before = text.slice(file.getPositionOfLineAndCharacter(line - 1, 0), start);
    const after = text.slice(end, file.getLineEndOfPosition(end)).replace(/\/\/.*/, '');
    const part = (before + after).trim() ? text.slice(start, end) : undefined;
    return { file: source.path, line, endLine: lineAt(file, end - 1), start, end, part };
  });
}
