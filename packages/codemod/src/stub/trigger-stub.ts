import type { TriggerNames } from './names.ts';
import type { PackagePrefix } from './specifiers.ts';
import { DEFAULT_STYLE, importLine, stringLiteral, type Language, type Style } from './text.ts';

/** How many levels a handler's statements are indented. */
export const HANDLER_DEPTH = 2;

export interface TriggerStub {
  readonly names: TriggerNames;
  readonly language?: Language;
  readonly style?: Style;
  readonly prefix?: PackagePrefix;
  /** Lines above all imports. */
  readonly header?: readonly string[];
  /** Whole import statements, after that of `createTrigger`. */
  readonly imports?: readonly string[];
  /** Top-level code between the imports and the trigger; a blank line follows each. */
  readonly declarations?: readonly string[];
  /** Default: one `void` event, named as the trigger is. */
  readonly events?: readonly { readonly name: string; readonly payloadType?: string }[];
  /** Only the curried form knows that required conditions are there. */
  readonly curried?: boolean;
  /** The schema's other parts, as type text. */
  readonly conditionsType?: string;
  readonly actionsType?: string;
  readonly resultsType?: string;
  readonly required?: readonly string[];
  /** Further fields with string values, such as `schedule`. */
  readonly config?: Readonly<Record<string, string>>;
  readonly async?: boolean;
  /** The handler's parameter list, such as `{ event }`. */
  readonly parameters?: string;
  /** The text of the handler's `TODO` comment. */
  readonly todo?: string;
  /** The handler's statements, already indented to `HANDLER_DEPTH`. */
  readonly body?: string;
}

const NONE = 'Record<string, never>';

/** The text of a trigger file. With only `names`, an empty trigger for a `void` event. */
export function renderTriggerStub(stub: TriggerStub): string {
  const { names, style = DEFAULT_STYLE, prefix = '@triggery/', config = {}, required = [] } = stub;
  const { indent, semicolon } = style;
  const quoted = (text: string): string => stringLiteral(text, style);
  const { events = [{ name: names.id }] } = stub;
  const members = events.map(({ name, payloadType = 'void' }) => `${quoted(name)}: ${payloadType}`);

  const schema = [
    `events: { ${members.join('; ')} }`,
    `conditions: ${stub.conditionsType ?? NONE}`,
    `actions: ${stub.actionsType ?? NONE}`,
    ...(stub.resultsType ? [`results: ${stub.resultsType}`] : []),
  ].map((member) => indent + member + semicolon);
  const opening = `export const ${names.identifier} = createTrigger`;
  const fields = [
    `id: ${quoted(names.id)}`,
    `events: [${events.map(({ name }) => quoted(name)).join(', ')}]`,
    `required: [${required.map(quoted).join(', ')}]`,
    ...Object.entries(config).map(([field, value]) => `${field}: ${quoted(value)}`),
  ];

  return [
    ...(stub.header ?? []),
    importLine('{ createTrigger }', `${prefix}core`, style),
    ...(stub.imports ?? []),
    '',
    ...(stub.declarations ?? []).flatMap((declaration) => [declaration, '']),
    ...(stub.language === 'js'
      ? [`${opening}({`]
      : [`${opening}<{`, ...schema, stub.curried ? '}>()({' : '}>({']),
    ...fields.map((field) => `${indent}${field},`),
    `${indent}${stub.async ? 'async ' : ''}handler(${stub.parameters ?? ''}) {`,
    `${indent.repeat(HANDLER_DEPTH)}// TODO: ${stub.todo ?? 'read conditions and call actions.'}`,
    ...(stub.body ? [stub.body] : []),
    `${indent}},`,
    `})${semicolon}`,
    '',
  ].join(style.eol);
}
