import { ts } from 'ts-morph';
import { parse, type Source } from './read-source.ts';

export const BLANK_LINE: RegExp = /(\r\n|\r(?!\n)|\n)[ \t]*[\r\n]/;

interface Line {
  /** With its line ending. */
  readonly text: string;
  /** It starts inside a string or template, where white space is data. */
  readonly frozen: boolean;
}

function splitLines(code: string, path: string): Line[] {
  const literals: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)) literals.push(node);
    node.forEachChild(visit);
  };
  visit(parse(path, code));
  return [...code.matchAll(/[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+/g)].map(({ 0: text, index }) => ({
    text,
    frozen: literals.some((literal) => literal.getStart() < index && index < literal.end),
  }));
}

/** The white space that starts the line holding `position`. */
export function indentAt(text: string, position: number): string {
  const before = text.slice(0, position);
  const lineStart = Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1;
  return /^[ \t]*/.exec(text.slice(lineStart))![0];
}

/** Swaps one indentation for another at the start of each line of some statements. */
export function reindent(code: string, from: string, to: string, { path }: Source): string {
  return splitLines(code, path)
    .map(({ text, frozen }) => {
      if (frozen) return text;
      if (!text.trim()) return text.replace(/^[ \t]+/, '');
      return to + (text.startsWith(from) ? text.slice(from.length) : text.trimStart());
    })
    .join('');
}
