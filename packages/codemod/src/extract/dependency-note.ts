// A comment that silences the lint rule for dependencies has to stay where it covers the list.
import { ts } from 'ts-morph';
import type { Effect } from './effects.ts';

const LINE_BREAK = /[\r\n]/;
const FOR_NEXT_LINE = /^\/[/*]\s*\w+-disable-next-line\b(.*exhaustive-deps|\s*(--|\*\/|$))/;
const FROM_HERE_ON = /^\/\*\s*\w+-disable\s.*exhaustive-deps/;

function commentsAt(text: string, position: number): ts.CommentRange[] {
  return [
    ...(position > 0 ? (ts.getTrailingCommentRanges(text, position) ?? []) : []),
    ...(ts.getLeadingCommentRanges(text, position) ?? []),
  ];
}

/** The comment that ends the body, with the lines of comment right above it that say why. */
function closingNotes({ statements }: ts.Block, text: string): ts.CommentRange[] {
  const last = commentsAt(text, statements.end).at(-1);
  if (!last || !FOR_NEXT_LINE.test(text.slice(last.pos, last.end))) return [];
  const notes = [last];
  for (const comment of (ts.getLeadingCommentRanges(text, statements.end) ?? []).reverse()) {
    const gap = text.slice(comment.end, notes[0]!.pos);
    const isOneLine = !LINE_BREAK.test(text.slice(comment.pos, comment.end));
    if (isOneLine && /^[ \t]*(\r\n|\r|\n)[ \t]*$/.test(gap)) notes.unshift(comment);
  }
  return notes;
}

/** The comments in the effect's body that are about the dependency list. */
export function notesInBody({ fn: { body } }: Effect): ts.CommentRange[] {
  if (!ts.isBlock(body)) return [];
  const { text } = body.getSourceFile();
  const closing = closingNotes(body, text);
  const lasting = [...body.statements.map(({ pos }) => pos), body.statements.end]
    .flatMap((position) => commentsAt(text, position))
    .filter(({ pos, end }) => FROM_HERE_ON.test(text.slice(pos, end)))
    .filter(({ end }) => !/-enable\b/.test(text.slice(end, body.end)))
    .filter(({ pos }) => !closing.some((note) => note.pos === pos));
  return [...lasting, ...closing];
}

/** The comment above an effect that is on one line with its dependencies. */
export function noteAbove({ call }: Effect): ts.CommentRange | undefined {
  const { text } = call.getSourceFile();
  const statement = ts.findAncestor(call, ts.isStatement)!;
  const list = call.arguments[1];
  if (!list || LINE_BREAK.test(text.slice(statement.getStart(), list.getStart()))) return undefined;
  const note = ts.getLeadingCommentRanges(text, statement.pos)?.at(-1);
  return note && FOR_NEXT_LINE.test(text.slice(note.pos, note.end)) ? note : undefined;
}
