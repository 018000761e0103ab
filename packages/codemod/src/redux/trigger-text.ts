import { reindent } from '../files/indentation.ts';
import type { TriggerNames } from '../stub/names.ts';
import type { NewModule } from './new-module.ts';

/** A handler with statements of its own. */
export interface HandlerText {
  readonly isAsync: boolean;
  readonly parameter: string;
  /** Unindented. */
  readonly body: string;
}

export interface TriggerText {
  readonly names: TriggerNames;
  /** The type argument that declares ports. */
  readonly ports?: string | undefined;
  /** The code of each field after `id`, unindented. An `undefined` one is left out. */
  readonly fields: Readonly<Record<string, string | undefined>>;
  /** Or an arrow function. */
  readonly handler: HandlerText | string;
}

export function renderTrigger(
  module: NewModule,
  { names, ports, fields, handler }: TriggerText,
): string {
  const { source } = module.analysis;
  const { eol, indent, semicolon } = source.style;
  const indented = (code: string): string => reindent(code, '', indent, source);
  const method = ({ isAsync, parameter, body }: HandlerText): string =>
    `${isAsync ? 'async ' : ''}handler(${parameter}) {${body && eol + indented(body) + eol}}`;
  const members = [
    `id: ${module.quoted(names.id)}`,
    ...Object.entries(fields).flatMap(([field, code]) => (code ? `${field}: ${code}` : [])),
    typeof handler === 'string' ? `handler: ${handler}` : method(handler),
  ];
  // In parentheses it parses as an object, so that its strings are known and stay as they are.
  const config = indented(`({${eol}${members.join(`,${eol}`)},${eol}})`)
    .split(eol)
    .slice(1, -1);
  return [
    `export const ${names.identifier} = ${module.binding()}.trigger${ports ? `<${ports}>()` : ''}({`,
    ...config,
    `})${semicolon}`,
  ].join(eol);
}
