import { freeName, namesIn } from '../analysis/syntax.ts';
import { movedText } from '../moving/move.ts';
import type { Style } from '../stub/text.ts';
import { LINE_WIDTH, type Extraction } from './extraction.ts';

export interface Payload {
  /** As the schema has it, and as the effect's body does. They differ if it is generic. */
  readonly schemaType: string;
  readonly bodyType: string;
  /** None for a type that is written in the schema. */
  readonly declaration?: string;
}

function angled(items: readonly string[]): string {
  return items.length > 0 ? `<${items.join(', ')}>` : '';
}

export function typeParameterList({ scope, move }: Extraction): string {
  const texts = scope.typeParametersInOrder().map((node) => movedText(node, move));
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

function onOneLine(members: readonly string[]): string {
  return `{ ${members.join('; ')} }`;
}

function declarePayload(head: string, members: string[], cases: string[], style: Style): string {
  const { eol, indent, semicolon } = style;
  const object = ['{', ...members.map((member) => indent + member + semicolon), '}'].join(eol);
  if (cases.length === 0) {
    const line = `type ${head} = ${onOneLine(members)}${semicolon}`;
    return line.length <= LINE_WIDTH ? line : `interface ${head} ${object}`;
  }
  const union = cases.map((type) => `${eol}${indent}| ${type}`).join('');
  const type = members.length > 0 ? ` ${object} & (${union}${eol})` : union;
  return `type ${head} =${type}${semicolon}`;
}

/** None in JavaScript, and for an event that carries nothing. */
export function describePayload(extraction: Extraction, needsName: boolean): Payload | undefined {
  const { analysis, captures, cleanup, names, scope } = extraction;
  const { language, style } = analysis.source;
  if ((captures.length === 0 && !cleanup) || language === 'js') return undefined;
  const members = captures
    .filter(({ cases }) => !cases)
    .map(({ name, type }) => `${name}: ${type}`);
  if (cleanup) members.push(`${cleanup.key}: ${cleanup.type}`);
  const cases = casesOf(extraction);

  const literal = onOneLine(members);
  const fits = `${style.indent}events: { '${names.id}': ${literal} };`.length <= LINE_WIDTH;
  if (fits && cases.length === 0 && !(needsName && captures.length > 0)) {
    return { schemaType: literal, bodyType: literal };
  }
  const taken = new Set([...namesIn(analysis.file), ...scope.typeImports.keys()]);
  const name = freeName(taken, 'Payload', `${names.pascal}Payload`);
  const parameters = scope.typeParametersInOrder().map((node) => node.name.text);
  return {
    // One trigger serves every instantiation, so only the body can stay generic.
    schemaType: name + angled(parameters.map(() => 'any')),
    bodyType: name + angled(parameters),
    declaration: declarePayload(name + typeParameterList(extraction), members, cases, style),
  };
}
