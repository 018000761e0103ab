// The effects that wait for actions or messages.
import { ts } from 'ts-morph';
import { originOf } from '../analysis/origins.ts';
import { argumentsOf, type Source, type Watch } from './effects.ts';
import { forkForEach, forkForEachMessage, takeFrom } from './helpers.ts';
import type { Step, Use } from './step.ts';
import { effectIn } from './vocabulary.ts';
import { writeInvocation } from './write-invocation.ts';
import { actionTypeOf, declaredActionType, writePattern } from './write-patterns.ts';
import type { Writer } from './writer.ts';

export function typeArgumentOf(call: ts.CallExpression, use: Use): ts.TypeNode | undefined {
  return call.typeArguments?.[0] ?? (typeof use === 'string' ? undefined : use);
}

/** The cast for the action that a pattern lets through. */
export function takenType(
  writer: Writer,
  pattern: ts.Expression | undefined,
  declared: ts.TypeNode | undefined,
): string | undefined {
  return declared
    ? declaredActionType(writer, pattern, declared, () => writer.text(declared))
    : actionTypeOf(writer, pattern);
}

export function patternOf(writer: Writer, { kind, node }: Source): ts.Expression | undefined {
  return kind === 'inbox'
    ? effectIn(writer.checker, originOf(writer.checker, node) as ts.Expression)!.call.arguments[0]
    : node;
}

export function writeTake(writer: Writer, source: Source, call: ts.CallExpression, use: Use): Step {
  const context = writer.context();
  if (source.kind === 'channel') {
    return {
      code: `${writer.module.helper('takeFrom', takeFrom)}(${context}, ${writer.text(source.node)})`,
    };
  }
  const isInbox = source.kind === 'inbox';
  const code = isInbox
    ? `${writer.text(source.node)}.take(${context})`
    : `${context}.take(${writePattern(writer, source.node)})`;
  const type =
    use === 'discarded'
      ? undefined
      : takenType(writer, patternOf(writer, source), typeArgumentOf(call, use));
  if (use === 'discarded' || (!isInbox && !type)) return { code };
  return {
    code,
    finish: (value) =>
      writer.cast(
        isInbox ? `${value.startsWith('await ') ? `(${value})` : value}.payload` : value,
        type,
      ),
  };
}

/** The cast for the action that a worker is given, or `null` if it takes none. */
export function workerActionType(
  writer: Writer,
  { worker, source }: Watch,
): string | undefined | null {
  const index = argumentsOf(worker).length;
  const fn = worker.saga ?? originOf(writer.checker, worker.callee);
  if (!ts.isFunctionLike(fn) || fn.parameters.some(({ dotDotDotToken }) => dotDotDotToken))
    return undefined;
  const parameter = fn.parameters[index];
  if (!parameter) return null;
  if (source.kind === 'channel') return undefined;
  const { type } = parameter;
  if (!type)
    return fn === (worker.callee as ts.Node)
      ? actionTypeOf(writer, patternOf(writer, source))
      : undefined;
  const name = (): string =>
    (worker.saga && writer.setting.nameOf(worker.saga)) ?? writer.text(worker.callee);
  const isNear = type.getSourceFile() === writer.module.analysis.file && !fn.typeParameters;
  return declaredActionType(writer, patternOf(writer, source), type, () =>
    isNear ? writer.text(type) : `Parameters<typeof ${name()}>[${index + (worker.saga ? 1 : 0)}]`,
  );
}

export function writeWatch(writer: Writer, watch: Watch): string {
  const { module } = writer;
  const { source, worker, name } = watch;
  const context = writer.context();
  const action = module.name('heard');
  const type = workerActionType(writer, watch);
  const given = type === null ? [] : [action];
  const work = writer.task(
    worker.callee,
    () => writeInvocation(writer, worker, ...given.map((one) => writer.cast(one, type!))),
    ...given,
  );
  const helper =
    source.kind === 'channel'
      ? module.helper('forkForEachMessage', forkForEachMessage)
      : module.helper('forkForEach', forkForEach);
  const from =
    source.kind === 'pattern'
      ? `${module.flow('listen')}(${context}, ${writePattern(writer, source.node)})`
      : writer.text(source.node);
  return `${helper}(${context}, ${from}, ${work}${name === 'takeLatest' ? ', { latest: true }' : ''})`;
}
