import { ts } from 'ts-morph';
import { indentAt } from '../files/indentation.ts';
import { stringLiteral, terminator } from '../stub/text.ts';
import { noteAbove, notesInBody } from './dependency-note.ts';
import { dependencyList } from './effects.ts';
import { applyEdits, insertion, type Edit } from '../moving/edits.ts';
import { LINE_WIDTH, type Extraction } from './extraction.ts';
import type { Leftovers } from './leftovers.ts';
import { editImports } from './source-imports.ts';
import { freeName, namesIn } from '../analysis/syntax.ts';

/** The call that fires the event, on one line if it fits in `room`. */
function firingCall(extraction: Extraction, emitter: string, room: number): string[] {
  const { captures, cleanup, move } = extraction;
  const members = captures.map(({ name, value }) => (value ? `${name}: ${value}` : name));
  if (cleanup) members.push(cleanup.key);
  if (members.length === 0) return [`${emitter}()`];

  // The compiler forgets that destructured values belong to one case of their union.
  const cast = captures.some(({ cases }) => cases) ? ` as Parameters<typeof ${emitter}>[0]` : '';
  const oneLine = `${emitter}({ ${members.join(', ')} }${cast})`;
  if (oneLine.length < room) return [oneLine];
  return [
    `${emitter}({`,
    ...members.map((member) => `${move.style.indent}${member},`),
    `}${cast})`,
  ];
}

/** The statements of the effect that stays, as lines. */
function firingLines(extraction: Extraction, emitter: string, room: number): string[] {
  const { analysis, cleanup } = extraction;
  const { semicolon } = analysis.source.style;
  const fire = firingCall(extraction, emitter, room);
  fire.push(fire.pop() + semicolon);
  if (!cleanup) return fire;
  const annotation = analysis.source.language === 'ts' ? `: ${cleanup.type}` : '';
  return [
    `const ${cleanup.key}${annotation} = {}${semicolon}`,
    ...fire,
    `return () => Object.assign(${cleanup.key}, { ended: true }).cleanup?.()${semicolon}`,
  ];
}

/** The firing call alone, if the whole effect then fits on one line. */
function conciseBody(extraction: Extraction, emitter: string, margin: string): string | undefined {
  const { effect, cleanup } = extraction;
  const { call, fn, owner } = effect;
  // A hook's expression body gets lines of its own, away from a note above the hook.
  const hasNote = notesInBody(effect).length > 0 || (call.parent === owner && noteAbove(effect));
  if (cleanup || !ts.isArrowFunction(fn) || hasNote) return undefined;
  const { text } = call.getSourceFile();
  const around = text.slice(call.getStart(), fn.body.pos) + text.slice(fn.end, call.end);
  if (/[\r\n]/.test(around)) return undefined;
  const room = LINE_WIDTH - `${margin}${around} , ${emitter}`.length;
  const [first, second] = firingCall(extraction, emitter, room);
  return second ? undefined : first;
}

function blockBody(extraction: Extraction, emitter: string, margin: string): string {
  const { eol, indent } = extraction.move.style;
  const { text } = extraction.analysis.source;
  const notes = [...notesInBody(extraction.effect), noteAbove(extraction.effect)].flatMap((note) =>
    note ? text.slice(note.pos, note.end) : [],
  );
  const lines = firingLines(extraction, emitter, LINE_WIDTH - (margin + indent).length);
  const inner = [...lines, ...notes].map((line) => margin + indent + line);
  return ['{', ...inner, `${margin}}`].join(eol);
}

/** The emitter changes only with the runtime, but the lint rule for dependencies cannot know. */
function addDependency({ effect, move }: Extraction, emitter: string): Edit[] {
  const list = dependencyList(effect);
  if (!list) return [];
  const { text } = list.getSourceFile();
  const { pos, 0: first } = list.elements;
  if (!first) return [insertion(pos, text[pos] === '/' ? `${emitter} ` : emitter)];
  if (!/[\r\n]/.test(text.slice(pos, first.getStart()))) {
    return [insertion(list.elements.at(-1)!.end, `, ${emitter}`)];
  }
  // In front, it needs no care for a trailing comma or comment.
  const line = `${move.style.eol}${indentAt(text, first.getStart())}${emitter},`;
  const comment = ts.getTrailingCommentRanges(text, pos)?.at(-1);
  return [insertion(comment?.end ?? pos, line)];
}

function replaceBody(extraction: Extraction, emitter: string, margin: string): Edit[] {
  const { fn, call } = extraction.effect;
  const concise = conciseBody(extraction, emitter, margin);
  const code = concise ?? blockBody(extraction, emitter, margin);
  const arrow = ts.isArrowFunction(fn) ? ' =>' : '';
  const { body } = fn;
  // Comments above an expression move with it, and those above a block stay.
  const lead = ts.isBlock(body) ? body.getFullText().slice(0, body.getLeadingTriviaWidth()) : ' ';
  // The return type goes with the body.
  const edit = fn.type
    ? { start: fn.type.pos - 1, end: body.end, text: arrow + lead + code }
    : { start: body.pos, end: body.end, text: lead + code };
  const movedNote = !concise && noteAbove(extraction.effect);
  if (!movedNote) return [edit];
  const end = ts.findAncestor(call, ts.isStatement)!.getStart();
  return [edit, { start: movedNote.pos, end, text: '' }];
}

/** Puts a statement before the effect, above the comments that belong to the effect. */
function declareBefore({ effect, analysis }: Extraction, declaration: string): Edit[] {
  const { text, style } = analysis.source;
  const { eol, indent, semicolon } = style;
  const { call, owner } = effect;
  const { parent } = call;

  if (parent === owner) {
    const margin = indentAt(text, owner.getStart());
    const opening = ` {${eol}${margin}${indent}${declaration}${eol}${margin}${indent}`;
    const start = call.pos + text.slice(call.pos).search(/\S/);
    return [
      { start: call.pos, end: start, text: opening },
      insertion(call.end, `${semicolon}${eol}${margin}}`),
    ];
  }
  const start = ts.getLeadingCommentRanges(text, parent.pos)?.[0]?.pos ?? parent.getStart();
  return [insertion(start, declaration + eol + indentAt(text, start))];
}

/** The source file's new text, in which the effect only fires the event. */
export function rewriteSource(extraction: Extraction, leftovers: Leftovers): string {
  const { analysis, effect, names, scope } = extraction;
  const { text, style } = analysis.source;
  const { hook, edits } = editImports(extraction, leftovers);
  const emitter = freeName(namesIn(analysis.file), `fire${names.pascal}`);
  const call = `${hook}(${names.identifier}, ${stringLiteral(names.id, style)})`;

  const end = terminator(effect.call.getText(), style);
  const isExpressionBody = effect.call.parent === effect.owner;
  const margin = isExpressionBody
    ? indentAt(text, effect.owner!.getStart()) + style.indent
    : indentAt(text, effect.fn.getStart());
  return applyEdits(text, [
    ...edits,
    ...declareBefore(extraction, `const ${emitter} = ${call}${end}`),
    ...replaceBody(extraction, emitter, margin),
    ...addDependency(extraction, emitter),
    ...scope.newExports.values(),
  ]);
}
