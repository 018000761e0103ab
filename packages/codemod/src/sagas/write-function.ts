// A saga becomes a function that takes the context first. It is async if it ever waits.
import { ts } from 'ts-morph';
import { indentAt, reindent } from '../files/indentation.ts';
import { commentsAbove } from '../redux/comments.ts';
import type { Saga } from './saga-finder.ts';
import { Writer, type Setting } from './writer.ts';

/** Which type argument of a generator's type is its result. */
const RESULT_AT: Readonly<Record<string, number>> = {
  Generator: 1,
  Iterator: 1,
  IterableIterator: 1,
  SagaIterator: 0,
  SagaGenerator: 0,
};

function resultAnnotation(writer: Writer, { type }: Saga, waits: boolean): string {
  if (!writer.module.isTyped) return '';
  const reference = type && ts.isTypeReferenceNode(type) ? type : undefined;
  const declared = reference?.typeArguments?.[RESULT_AT[reference.typeName.getText()] ?? -1];
  const result = writer.setting.isLoose && type ? 'any' : declared && writer.text(declared);
  return result ? `: ${waits ? `Promise<${result}>` : result}` : '';
}

/**
 * With a `name`, a function declaration. Without, a function of the saga's own kind.
 * `part` writes only some of its statements, which use no parameter.
 */
export function writeFunction(setting: Setting, saga: Saga, name?: string, part?: Writer): string {
  const { module, facts } = setting;
  const { eol, indent, semicolon } = module.move.style;
  const writer = part ?? new Writer(setting, facts.readings.ofSaga(saga), [saga.body]);
  const body = writer.body(() => writer.text(saga.body));
  const waits = facts.waits(writer.reading) || body.awaits;

  const context = `${body.usesContext ? '' : '_'}${module.name('ctx')}${writer.contextAnnotation()}`;
  const generics = saga.typeParameters
    ? `<${saga.typeParameters.map(writer.text).join(', ')}>`
    : '';
  const signature = `${generics}(${part ? context : writer.list(saga.parameters, 0, [context])})${resultAnnotation(writer, saga, waits)}`;
  const prefix = waits ? 'async ' : '';
  if (!name && ts.isArrowFunction(saga)) return `${prefix}${signature} => ${body.text}`;
  const block = ts.isBlock(saga.body)
    ? body.text
    : `{${eol}${indent}return ${body.text}${semicolon}${eol}}`;
  return `${prefix}function ${name ?? saga.name?.getText() ?? ''}${signature} ${block}`;
}

/** For the top level of the new file. */
export function writeTopFunction(
  setting: Setting,
  saga: Saga,
  name: string,
  { isExported = false, part }: { isExported?: boolean; part?: Writer },
): string {
  const { source } = setting.module.analysis;
  const { parent } = saga;
  const isHeld = ts.isPropertyAssignment(parent) || ts.isExportAssignment(parent);
  const statement = ts.isVariableDeclaration(parent)
    ? parent.parent.parent
    : isHeld
      ? parent
      : saga;
  const code = reindent(
    writeFunction(setting, saga, name, part),
    indentAt(source.text, statement.getStart()),
    '',
    source,
  );
  return `${commentsAbove(statement)}${isExported ? 'export ' : ''}${code}`;
}
