import type { ts } from 'ts-morph';
import type { Analysis } from '../analysis/analysis.ts';
import { lineOf } from '../analysis/syntax.ts';
import { lineAt } from '../files/read-source.ts';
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
}

/** The code that was converted, and the private declarations that only it needs. */
export function deletionsIn(analysis: Analysis, converted: readonly ts.Node[]): Deletion[] {
  const { file, source } = analysis;
  const comma = /\s*,/y;
  return [...converted, ...neededOnlyBy(analysis, converted)]
    .sort((a, b) => a.pos - b.pos)
    .map((node) => {
      comma.lastIndex = node.end;
      const end = comma.test(file.text) ? comma.lastIndex : node.end;
      return {
        file: source.path,
        line: lineOf(node),
        endLine: lineAt(file, end - 1),
        start: node.getStart(),
        end,
      };
    });
}
