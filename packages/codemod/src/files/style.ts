import { ts } from 'ts-morph';
import { DEFAULT_STYLE, type Style } from '../stub/text.ts';

/** The most frequent value; the earliest wins a tie. */
function commonest<Value>(values: readonly Value[]): Value | undefined {
  const counts = new Map<Value, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0];
}

function detectIndent(text: string): string | undefined {
  const steps: string[] = [];
  let previous = '';
  // Lines of a block comment are one space off.
  for (const [indent] of text.matchAll(/^[ \t]*(?=[^\s*])/gm)) {
    if (indent.length > previous.length) steps.push(indent.slice(previous.length));
    previous = indent;
  }
  return commonest(steps);
}

function takesSemicolon(node: ts.Node): boolean {
  return (
    ts.isImportDeclaration(node) ||
    ts.isVariableStatement(node) ||
    ts.isExpressionStatement(node) ||
    ts.isReturnStatement(node)
  );
}

export function detectStyle(syntax: ts.SourceFile): Style {
  const { text } = syntax;
  const importQuotes: string[] = [];
  const otherQuotes: string[] = [];
  const semicolons: boolean[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isStringLiteral(node) && !ts.isJsxAttribute(node.parent)) {
      const quotes = ts.isImportDeclaration(node.parent) ? importQuotes : otherQuotes;
      quotes.push(text.charAt(node.end - 1));
    }
    if (takesSemicolon(node)) semicolons.push(text[node.end - 1] === ';');
    node.forEachChild(visit);
  };
  visit(syntax);

  return {
    eol: commonest(text.match(/\r\n|\r|\n/g) ?? []) ?? DEFAULT_STYLE.eol,
    indent: detectIndent(text) ?? DEFAULT_STYLE.indent,
    quote: (commonest(importQuotes) ?? commonest(otherQuotes)) === '"' ? '"' : "'",
    semicolon: commonest(semicolons) === false ? '' : ';',
  };
}
