import { ts } from 'ts-morph';

const BLANK_LINE = /(\r\n|\r(?!\n)|\n)[ \t]*[\r\n]/;

/** The comments that touch a node from above, unindented, each with its line ending. */
export function commentsAbove(node: ts.Node): string {
  const { text } = node.getSourceFile();
  const ranges = ts.getLeadingCommentRanges(text, node.pos) ?? [];
  let start = node.getStart();
  for (const { pos, end } of ranges.reverse()) {
    if (BLANK_LINE.test(text.slice(end, start))) break;
    start = pos;
  }
  const comments = text.slice(start, node.getStart());
  const indent = /[\r\n]([ \t]*)$/.exec(comments)?.[1];
  if (indent === undefined) return comments;
  return comments.replace(new RegExp(`(?<=[\\r\\n])${indent}`, 'g'), '');
}

/** What stands above a file's imports, such as its licence. */
export function headerOf({ statements: [first], text }: ts.SourceFile): string {
  if (!first || !ts.isImportDeclaration(first)) return '';
  return text.slice(0, first.getStart()).replace(/^#!.*/, '').trimStart();
}
