import { ts } from 'ts-morph';
import { indentAt } from '../files/indentation.ts';
import { stringLiteral, terminator } from '../stub/text.ts';
import { dependencyNote } from './dependency-note.ts';
import { applyEdits, insertion, type Edit } from '../moving/edits.ts';
import { CLEANUP_TYPE, LINE_WIDTH, type Extraction } from './extraction.ts';
import { editImports } from './source-imports.ts';
import { freeName, namesIn, refusalAt } from '../analysis/syntax.ts';

/** The statements of the effect that stays, as lines. */
function firingLines(extraction: Extraction, emitter: string, margin: string): string[] {
  const { analysis, effect, captures, cleanupKey } = extraction;
  const { indent, semicolon } = analysis.source.style;
  const members = captures.map(({ name }) => name);
  const cleanup = freeName(new Set(members), 'cleanup', 'effectCleanup');
  if (cleanupKey) members.push(`${cleanupKey}: (returned) => (${cleanup} = returned)`);

  // The compiler forgets that destructured values belong to one case of their union.
  const cast = captures.some(({ cases }) => cases) ? ` as Parameters<typeof ${emitter}>[0]` : '';
  const oneLine = `${emitter}(${members[0] ? `{ ${members.join(', ')} }${cast}` : ''})${semicolon}`;
  const fire =
    margin.length + oneLine.length <= LINE_WIDTH || !members[0]
      ? [oneLine]
      : [
          `${emitter}({`,
          ...members.map((member) => `${indent}${member},`),
          `}${cast})${semicolon}`,
        ];
  const annotation = analysis.source.language === 'ts' ? `: ${CLEANUP_TYPE} = undefined` : '';
  const lines = cleanupKey
    ? [`let ${cleanup}${annotation}${semicolon}`, ...fire, `return ${cleanup}${semicolon}`]
    : fire;
  const note = dependencyNote(effect.fn);
  return note ? [...lines, note] : lines;
}

function replaceBody(extraction: Extraction, emitter: string, margin: string): Edit {
  const { fn } = extraction.effect;
  const { eol, indent } = extraction.move.style;
  const lines = firingLines(extraction, emitter, margin + indent);
  const block = ['{', ...lines.map((line) => margin + indent + line), `${margin}}`].join(eol);
  const arrow = ts.isArrowFunction(fn) ? ' =>' : '';
  const { body } = fn;
  // Comments above an expression move with it, and those above a block stay.
  const lead = ts.isBlock(body) ? body.getFullText().slice(0, body.getLeadingTriviaWidth()) : ' ';
  // The return type goes with the body.
  return fn.type
    ? { start: fn.type.pos - 1, end: body.end, text: arrow + lead + block }
    : { start: body.pos, end: body.end, text: lead + block };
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
  const isStatement = ts.isExpressionStatement(parent) || ts.isReturnStatement(parent);
  if (!isStatement || !ts.isBlock(parent.parent)) {
    const fix = 'Make it a statement of its own in the component, with any condition inside it.';
    throw refusalAt(call, `No hook can be added beside this useEffect. ${fix}`);
  }
  const start = ts.getLeadingCommentRanges(text, parent.pos)?.[0]?.pos ?? parent.getStart();
  return [insertion(start, declaration + eol + indentAt(text, start))];
}

/** The source file's new text, in which the effect only fires the event. */
export function rewriteSource(extraction: Extraction): string {
  const { analysis, effect, names } = extraction;
  const { text, style } = analysis.source;
  const { hook, edits } = editImports(extraction);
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
    replaceBody(extraction, emitter, margin),
  ]);
}
