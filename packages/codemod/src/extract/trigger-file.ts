import { ts } from 'ts-morph';
import { reindent } from '../files/indentation.ts';
import { terminator, type Style } from '../stub/text.ts';
import { HANDLER_DEPTH, renderTriggerStub } from '../stub/trigger-stub.ts';
import { statementsOf } from '../moving/statements.ts';
import { withoutDependencyNote } from './dependency-note.ts';
import { CLEANUP_TYPE, type Extraction } from './extraction.ts';
import { movedText } from '../moving/move.ts';
import { freeName, namesIn } from '../analysis/syntax.ts';
import { triggerImports } from '../moving/trigger-imports.ts';

interface Payload {
  /** As the schema has it, and as the effect's body does. They differ if it is generic. */
  readonly schemaType: string;
  readonly bodyType: string;
  readonly declaration: string;
}

function typeParametersOf({ scope }: Extraction): ts.TypeParameterDeclaration[] {
  return [...scope.typeParameters].sort((a, b) => a.pos - b.pos);
}

function angled(items: readonly string[]): string {
  return items.length > 0 ? `<${items.join(', ')}>` : '';
}

function typeParameterList(extraction: Extraction): string {
  const texts = typeParametersOf(extraction).map((node) => movedText(node, extraction.move));
  return angled(texts.map((text) => text.replace(/^const\s+/, '')));
}

/** One object type per case of the captures that narrow together. */
function casesOf({ captures }: Extraction): string[] {
  const group = captures.filter(({ cases }) => cases);
  const objects = (group[0]?.cases ?? []).map(
    (_type, index) =>
      `{ ${group.map(({ name, cases }) => `${name}: ${cases![index]}`).join('; ')} }`,
  );
  return [...new Set(objects)];
}

function declarePayload(head: string, members: string[], cases: string[], style: Style): string {
  const { eol, indent, semicolon } = style;
  const object = ['{', ...members.map((member) => indent + member + semicolon), '}'].join(eol);
  if (cases.length === 0) return `export interface ${head} ${object}`;
  const union = cases.map((type) => `${eol}${indent}| ${type}`).join('');
  const type = members.length > 0 ? ` ${object} & (${union}${eol})` : union;
  return `export type ${head} =${type}${semicolon}`;
}

function describePayload(extraction: Extraction): Payload | undefined {
  const { analysis, captures, cleanupKey, names } = extraction;
  const members = captures
    .filter(({ cases }) => !cases)
    .map(({ name, type }) => `${name}: ${type}`);
  if (cleanupKey) members.push(`${cleanupKey}: (cleanup: ${CLEANUP_TYPE}) => void`);
  if ((captures.length === 0 && !cleanupKey) || analysis.source.language === 'js') return undefined;

  const name = freeName(namesIn(analysis.file), `${names.pascal}Payload`);
  const parameters = typeParametersOf(extraction).map((node) => node.name.text);
  return {
    // One trigger serves every instantiation, so only the body can stay generic.
    schemaType: name + angled(parameters.map(() => 'any')),
    bodyType: name + angled(parameters),
    declaration: declarePayload(
      name + typeParameterList(extraction),
      members,
      casesOf(extraction),
      analysis.source.style,
    ),
  };
}

function handlerBody(extraction: Extraction, event: string, payload: Payload | undefined): string {
  const { analysis, effect, captures, cleanupKey, move, scope } = extraction;
  const { source } = analysis;
  const { eol, indent, semicolon } = source.style;
  const text = withoutDependencyNote(movedText(effect.fn.body, move));
  const statements = statementsOf(effect.fn, text, source);
  const pattern = captures.length > 0 && `{ ${captures.map(({ name }) => name).join(', ')} }`;
  const returnType = effect.fn.type && movedText(effect.fn.type, move);

  if (!cleanupKey && scope.typeParameters.size === 0 && (returnType ?? 'void') === 'void') {
    const end = terminator(statements, source.style);
    return pattern ? `const ${pattern} = ${event}.payload${end}${eol}${statements}` : statements;
  }
  // A function of its own lets the body keep its returns and its type parameters.
  const name = freeName(namesIn(effect.fn), 'effect', 'runEffect');
  const parameter = pattern ? pattern + (payload ? `: ${payload.bodyType}` : '') : '';
  const signature = `${typeParameterList(extraction)}(${parameter})`;
  const call = `${name}(${pattern ? `${event}.payload` : ''})`;
  return [
    `function ${name}${signature}${returnType ? `: ${returnType}` : ''} {`,
    reindent(statements, '', indent, source),
    '}',
    (cleanupKey ? `${event}.payload.${cleanupKey}(${call})` : call) + semicolon,
  ].join(eol);
}

/** Comments that tell the compiler how to read the moved code. */
function pragmasOf({ analysis: { source }, move }: Extraction): string[] {
  const pattern = move.triggerPath.endsWith('x') ? /@(jsx|ts-nocheck)/ : /@ts-nocheck/;
  return (ts.getLeadingCommentRanges(source.text, 0) ?? [])
    .map(({ pos, end }) => source.text.slice(pos, end))
    .filter((comment) => pattern.test(comment));
}

export function renderTriggerFile(extraction: Extraction): string {
  const { analysis, effect, names, move, scope, captures, cleanupKey } = extraction;
  const { source } = analysis;
  const payload = describePayload(extraction);
  const event = freeName(namesIn(effect.fn), 'event', 'triggerEvent');
  const context = event === 'event' ? '{ event }' : `{ event: ${event} }`;
  const copies = [...scope.copies].sort(([a], [b]) => a.pos - b.pos).map(([, text]) => text);
  const margin = source.style.indent.repeat(HANDLER_DEPTH);

  return renderTriggerStub({
    names,
    language: source.language,
    style: source.style,
    prefix: move.prefix,
    header: pragmasOf(extraction),
    imports: triggerImports(extraction.analysis, extraction.scope, extraction.move),
    declarations: payload ? [...copies, payload.declaration] : copies,
    events: [{ name: extraction.names.id, payloadType: payload?.schemaType }],
    config: { schedule: 'sync', concurrency: 'take-every' },
    parameters: captures.length > 0 || cleanupKey ? context : '',
    todo: 'turn values that this reads into conditions, and what it does into actions.',
    body: reindent(handlerBody(extraction, event, payload), '', margin, source),
  });
}
