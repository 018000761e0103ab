import { ts } from 'ts-morph';
import { indentAt, reindent } from '../files/indentation.ts';
import type { Source } from '../files/read-source.ts';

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
