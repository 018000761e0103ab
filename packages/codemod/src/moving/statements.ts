import { ts } from 'ts-morph';
import { indentAt, reindent } from '../files/indentation.ts';
import type { Source } from '../files/read-source.ts';
import { continuesStatement } from '../stub/text.ts';
import { deletion, type Edit } from './edits.ts';

/** A function's statements, unindented. `text` is that of its body, braces included. */
export function statementsOf(
  fn: { readonly body: ts.ConciseBody },
  text: string,
  source: Source,
): string {
  const { body } = fn;
  const { eol, indent, semicolon } = source.style;
  if (!ts.isBlock(body)) {
    const comments = source.text.slice(body.pos, body.getStart()).trim();
    const statement = `${comments && comments + eol}return ${text}${semicolon}`;
    return reindent(statement, indentAt(source.text, body.getStart()), '', source);
  }
  const inner = text.slice(1, -1);
  const from = /^[ \t]*[\r\n]/.test(inner)
    ? indentAt(inner, inner.length - inner.trimStart().length)
    : indentAt(source.text, body.getStart()) + indent;
  return reindent(inner.trim(), from, '', source);
}

/** Deletes a statement with its documentation, and keeps those around it from running together. */
export function statementDeletion(statement: ts.Node): Edit {
  const file = statement.getSourceFile();
  const { pos, end } = statement;
  const start = statement.getStart(file, true);
  const wouldJoin =
    !/[;{]/.test(file.text.charAt(pos - 1)) && continuesStatement(file.text.slice(end));
  return wouldJoin ? { start, end, text: ';' } : deletion(file.text, start, end);
}
