// The comments of an import go where the names that they are about go.
import { ts } from 'ts-morph';
import type { Analysis } from '../analysis/analysis.ts';
import { importOf, type ImportBinding } from '../analysis/references.ts';
import { commentedEndOf } from '../analysis/syntax.ts';
import { BLANK_LINE } from '../files/indentation.ts';

interface Range {
  readonly start: number;
  readonly end: number;
}

const TYPE_DIRECTIVE = /^\/[/*]+\s*@ts-(ignore|expect-error)\b/;
const LINT_DIRECTIVE = /^\/[/*]+\s*(\w+-disable-next-line|(biome|prettier)-ignore)\s/;

/** The comments between two positions of an import. */
export function commentsIn(text: string, { start, end }: Range): string[] {
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, false);
  scanner.setText(text, start, end - start);
  const { EndOfFileToken, SingleLineCommentTrivia, MultiLineCommentTrivia } = ts.SyntaxKind;
  const comments: string[] = [];
  for (let kind; (kind = scanner.scan()) !== EndOfFileToken;) {
    const isComment = kind === SingleLineCommentTrivia || kind === MultiLineCommentTrivia;
    if (isComment) comments.push(scanner.getTokenText());
  }
  return comments;
}

/** The comment that excuses a binding that does not resolve, and must do so in both files. */
export function typeDirectiveOf({ checker }: Analysis, binding: ImportBinding): string | undefined {
  const target = checker.getAliasedSymbol(checker.getSymbolAtLocation(binding.name!)!);
  if (!checker.isUnknownSymbol(target)) return undefined;
  const declaration = importOf(binding);
  const { text } = declaration.getSourceFile();
  const last = commentsIn(text, { start: declaration.pos, end: declaration.getStart() }).at(-1);
  return last && TYPE_DIRECTIVE.test(last) ? last : undefined;
}

/** Whether a comment above this import may be the heading of those below it too. */
function opensGroup(declaration: ts.ImportDeclaration): boolean {
  const { statements, text } = declaration.getSourceFile();
  const next = statements[statements.indexOf(declaration) + 1];
  if (!next || !ts.isImportDeclaration(next)) return false;
  const gap = text.slice(next.pos, next.getStart());
  return !BLANK_LINE.test(gap) && !ts.getLeadingCommentRanges(text, next.pos);
}

/** An import with the comments that are about it alone. */
export function rangeOfImport(declaration: ts.ImportDeclaration): Range {
  const { text, statements } = declaration.getSourceFile();
  // Comments above the first import may head the file.
  const isShared =
    declaration === statements.find(ts.isImportDeclaration) || opensGroup(declaration);
  let start = declaration.getStart();
  for (const { pos, end } of (ts.getLeadingCommentRanges(text, declaration.pos) ?? []).reverse()) {
    const comment = text.slice(pos, end);
    const isDirective = TYPE_DIRECTIVE.test(comment) || LINT_DIRECTIVE.test(`${comment} `);
    const isForFile = /^\/(\*\s*(\w+-(dis|en)able|global)\s|\/\s*#(end)?region)/.test(comment);
    if (BLANK_LINE.test(text.slice(end, start)) || isForFile || (isShared && !isDirective)) break;
    start = pos;
  }
  return { start, end: commentedEndOf(declaration) };
}
