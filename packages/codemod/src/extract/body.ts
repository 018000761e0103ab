import { ts } from 'ts-morph';
import { indentAt, reindent } from '../files/indentation.ts';
import type { Source } from '../files/read-source.ts';
import type { EffectFunction } from './effects.ts';

const DEPENDENCY_NOTE = /\/\/\s*eslint-disable-next-line\b.*exhaustive-deps.*(?=\s*\}$)/;

/** A comment that ends the body but is about the dependency list, and so stays with it. */
export function dependencyNote({ body }: EffectFunction): string | undefined {
  return ts.isBlock(body) ? DEPENDENCY_NOTE.exec(body.getText())?.[0] : undefined;
}

/** An effect's statements, unindented. `text` is that of its body, braces included. */
export function statementsOf(fn: EffectFunction, text: string, source: Source): string {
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

export function withoutDependencyNote(bodyText: string): string {
  return bodyText.replace(DEPENDENCY_NOTE, '');
}
