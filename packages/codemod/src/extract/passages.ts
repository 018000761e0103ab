import { ts } from 'ts-morph';
import { commentedEndOf } from '../analysis/syntax.ts';
import { BLANK_LINE, indentAt, reindent } from '../files/indentation.ts';
import type { Source } from '../files/read-source.ts';
import { applyEdits, deletion, type Edit } from '../moving/edits.ts';
import { pathCorrections, type Move } from '../moving/move.ts';
import { continuesStatement } from '../stub/text.ts';

/** Statements that follow one another, with the comments that belong to them. */
export interface Passage {
  readonly statements: ts.Statement[];
  readonly start: number;
  end: number;
}

const LINE_END = String.raw`[ \t]*(?:\r\n|\r(?!\n)|\n)`;

/** A comment belongs to the statement below it, unless it is set apart or heads the file. */
function startOf(statement: ts.Statement): number {
  const file = statement.getSourceFile();
  let start = statement.getStart(file, true);
  const comments = statement.pos > 0 ? ts.getLeadingCommentRanges(file.text, statement.pos) : [];
  for (const { pos, end } of [...(comments ?? [])].reverse()) {
    if (pos < start && !BLANK_LINE.test(file.text.slice(end, start))) start = pos;
  }
  return start;
}

/** Takes statements in source order. */
export function passagesOf(statements: readonly ts.Statement[]): Passage[] {
  const passages: Passage[] = [];
  for (const statement of statements) {
    const { text } = statement.getSourceFile();
    const start = startOf(statement);
    const end = commentedEndOf(statement);
    const previous = passages.at(-1);
    if (previous && !text.slice(previous.end, start).trim()) {
      previous.statements.push(statement);
      previous.end = end;
    } else {
      passages.push({ statements: [statement], start, end });
    }
  }
  return passages;
}

export function passageText(
  { statements, start, end }: Passage,
  source: Source,
  move: Move,
): string {
  const corrections = statements.flatMap((statement) => pathCorrections(statement, move));
  const text = applyEdits(source.text.slice(0, end), corrections).slice(start);
  return reindent(text, indentAt(source.text, start), '', source);
}

/** Leaves no two blank lines together, and no two statements that would run together. */
export function passageDeletion({ statements: [first], start, end }: Passage): Edit {
  const { text } = first!.getSourceFile();
  if (!/[;{]/.test(text.charAt(first!.pos - 1)) && continuesStatement(text.slice(end))) {
    return { start, end, text: ';' };
  }
  const edit = deletion(text, start, end);
  const isSetApart = BLANK_LINE.test(text.slice(first!.pos, start));
  const blankLine = new RegExp(`^${LINE_END}`).exec(text.slice(edit.end))?.[0] ?? '';
  return isSetApart ? { ...edit, end: edit.end + blankLine.length } : edit;
}
