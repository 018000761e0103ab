import { ts } from 'ts-morph';
import { BLANK_LINE } from '../files/indentation.ts';

/** Where a node starts, with the comments that touch it from above. */
export function commentedStartOf(node: ts.Node): number {
  const { text } = node.getSourceFile();
  const ranges = ts.getLeadingCommentRanges(text, node.pos) ?? [];
  let start = node.getStart();
  for (const { pos, end } of ranges.reverse()) {
    if (BLANK_LINE.test(text.slice(end, start))) break;
    start = pos;
  }
  return start;
}

/** Those comments, unindented, each with its line ending. */
export function commentsAbove(node: ts.Node): string {
  const comments = node.getSourceFile().text.slice(commentedStartOf(node), node.getStart());
  const indent = /[\r\n]([ \t]*)$/.exec(comments)?.[1];
  if (indent === undefined) return comments;
  return comments.replace(new RegExp(`(?<=[\\r\\n])${indent}`, 'g'), '');
}

/** Where a node ends, with the comma after an item of a list. */
export function itemEndOf(node: ts.Node): number {
  const comma = /\s*,/y;
  comma.lastIndex = node.end;
  return comma.test(node.getSourceFile().text) ? comma.lastIndex : node.end;
}

/** The comments above a statement or an item, and those after it on its line. */
export function commentsAround(node: ts.Node): string[] {
  const { text } = node.getSourceFile();
  const after = ts.getTrailingCommentRanges(text, itemEndOf(node)) ?? [];
  return [
    commentsAbove(node).trimEnd(),
    ...after.map(({ pos, end }) => text.slice(pos, end)),
  ].filter(Boolean);
}

/** What stands above a file's imports, such as its licence. */
export function headerOf({ statements: [first], text }: ts.SourceFile): string {
  if (!first || !ts.isImportDeclaration(first)) return '';
  return text.slice(0, first.getStart()).replace(/^#!.*/, '').trimStart();
}
