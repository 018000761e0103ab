import { ts } from 'ts-morph';
import { freeName, namesIn, nodesIn } from '../analysis/syntax.ts';
import { reindent } from '../files/indentation.ts';
import { applyEdits, deletion, type Edit } from '../moving/edits.ts';
import { movedText, pathCorrections } from '../moving/move.ts';
import { statementsOf } from '../moving/statements.ts';
import { terminator } from '../stub/text.ts';
import { finalResult } from './cleanup.ts';
import { notesInBody } from './dependency-note.ts';
import type { Extraction } from './extraction.ts';
import { typeParameterList, type Payload } from './payload.ts';

export interface Handler {
  readonly parameters: string;
  /** Unindented. */
  readonly body: string;
  /** The function that the handler calls, if the effect's body is not in the handler itself. */
  readonly declaration?: string;
}

/** The default of the lint rule `max-handler-size`, less the statements that are added. */
const MOST_STATEMENTS = 48;

function callsOf(nodes: readonly ts.Node[], callee: RegExp): ts.CallExpression[] {
  return nodes
    .filter(ts.isCallExpression)
    .filter(({ expression }) => callee.test(expression.getText()));
}

/** The recommended lint rules ask a handler to stop its requests and timers. An effect need not. */
function leavesWorkRunning(body: ts.Node): boolean {
  const nodes = nodesIn(body);
  const cleared = callsOf(nodes, /^(window\.)?clear(Timeout|Interval)$/).map((call) =>
    call.arguments[0]?.getText(),
  );
  const isCleared = ({ parent }: ts.CallExpression): boolean =>
    (ts.isVariableDeclaration(parent) && cleared.includes(parent.name.getText())) ||
    (ts.isBinaryExpression(parent) && cleared.includes(parent.left.getText()));
  const timers = callsOf(nodes, /\bset(Timeout|Interval)$/);
  return (
    callsOf(nodes, /^((window|self|globalThis)\.)?fetch$/).length > 0 || !timers.every(isCleared)
  );
}

/** Whether the body cannot stand in a handler as it is. */
export function needsOwnFunction({ effect: { fn }, cleanup, scope }: Extraction): boolean {
  const returnsCleanupEarly = cleanup?.results.some((result) => result !== finalResult(fn));
  return (
    returnsCleanupEarly ||
    scope.typeParameters.size > 0 ||
    fn.type !== undefined ||
    (ts.isBlock(fn.body) && fn.body.statements.length > MOST_STATEMENTS) ||
    leavesWorkRunning(fn.body)
  );
}

/** The effect's statements, unindented. */
function statementsWith({ analysis, effect, move, scope }: Extraction, edits: Edit[]): string {
  const { body } = effect.fn;
  const upToEnd = analysis.source.text.slice(0, body.end);
  const notes = notesInBody(effect).map(({ pos, end }) => deletion(upToEnd, pos, end));
  const all = [...edits, ...notes, ...pathCorrections(body, move), ...scope.bodyEdits];
  return statementsOf(effect.fn, applyEdits(upToEnd, all).slice(body.getStart()), analysis.source);
}

/** The statements, of which the last keeps its result as the cleanup. */
function statementsThatKeep(extraction: Extraction, key: string): string {
  const { body } = extraction.effect.fn;
  const text = `${key}.cleanup =`;
  if (ts.isBlock(body)) {
    const start = body.statements.at(-1)!.getStart();
    return statementsWith(extraction, [{ start, end: start + 'return'.length, text }]);
  }
  // An expression has become one return statement, below its comments.
  const statement = statementsWith(extraction, []);
  const start = ts.getLeadingCommentRanges(statement, 0)?.at(-1)?.end ?? 0;
  return statement.slice(0, start) + statement.slice(start).replace('return', text);
}

function inHandler(extraction: Extraction): Handler {
  const { effect, captures, cleanup, move } = extraction;
  const { style } = move;
  const statements = cleanup
    ? statementsThatKeep(extraction, cleanup.key)
    : statementsWith(extraction, []);
  const members = [...captures.map(({ name }) => name), ...(cleanup ? [cleanup.key] : [])];
  if (members.length === 0) return { parameters: '', body: statements };

  const event = freeName(namesIn(effect.fn), 'event', 'triggerEvent');
  const opening = [`const { ${members.join(', ')} } = ${event}.payload`];
  if (cleanup) opening.push(`if (${cleanup.key}.ended) return`);
  const end = terminator(statements, style);
  return {
    parameters: event === 'event' ? '{ event }' : `{ event: ${event} }`,
    body: opening.join(style.semicolon + style.eol) + end + style.eol + statements,
  };
}

function inOwnFunction(extraction: Extraction, payload: Payload | undefined): Handler {
  const { analysis, effect, names, captures, cleanup, move } = extraction;
  const { eol, indent, semicolon } = move.style;
  const name = freeName(namesIn(analysis.file), `run${names.pascal}`);
  const hasCaptures = captures.length > 0;
  const pattern = `{ ${captures.map((capture) => capture.name).join(', ')} }`;
  const parameter = hasCaptures ? pattern + (payload ? `: ${payload.bodyType}` : '') : '';
  const returnType = effect.fn.type ? `: ${movedText(effect.fn.type, move)}` : '';
  const declaration = [
    `function ${name}${typeParameterList(extraction)}(${parameter})${returnType} {`,
    reindent(statementsWith(extraction, []), '', indent, analysis.source),
    '}',
  ].join(eol);

  const call = `${name}(${hasCaptures ? 'event.payload' : ''})${semicolon}`;
  if (!cleanup) return { parameters: hasCaptures ? '{ event }' : '', body: call, declaration };
  const { key } = cleanup;
  const body = [
    `const { ${key} } = event.payload${semicolon}`,
    `if (!${key}.ended) ${key}.cleanup = ${call}`,
  ].join(eol);
  return { parameters: '{ event }', body, declaration };
}

export function renderHandler(
  extraction: Extraction,
  payload: Payload | undefined,
  isApart: boolean,
): Handler {
  return isApart ? inOwnFunction(extraction, payload) : inHandler(extraction);
}
