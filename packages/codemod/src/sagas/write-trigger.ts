import type { ts } from 'ts-morph';
import { isAssigned, unwrap } from '../analysis/origins.ts';
import { referencesIn } from '../analysis/references.ts';
import { isInside } from '../analysis/syntax.ts';
import { indentAt, reindent } from '../files/indentation.ts';
import { statementDeletion, statementsOf } from '../moving/statements.ts';
import { commentsAround } from '../redux/comments.ts';
import type { NewModule } from '../redux/new-module.ts';
import { renderTrigger, type HandlerText, type TriggerText } from '../redux/trigger-text.ts';
import { START_EVENT } from '../redux/wiring.ts';
import type { TriggerNames } from '../stub/names.ts';
import { terminator } from '../stub/text.ts';
import { argumentsOf, type Watch } from './effects.ts';
import type { Turn } from './loops.ts';
import { isDeclared, nameOf, type Saga } from './saga-finder.ts';
import type { Shape, Unit } from './units.ts';
import { effectIn } from './vocabulary.ts';
import { jumpsOutOf } from './watcher-sites.ts';
import { writeTopFunction } from './write-function.ts';
import { writeInvocation } from './write-invocation.ts';
import { writePattern } from './write-patterns.ts';
import { useOf } from './write-site.ts';
import { takenType, typeArgumentOf, workerActionType } from './write-take.ts';
import { portsType, Writer, type Setting } from './writer.ts';

const CONCURRENCY: Readonly<Record<string, string>> = {
  takeLatest: 'take-latest',
  takeLeading: 'exhaust',
};

type Parts = Pick<TriggerText, 'fields' | 'handler'>;

/** A worker that is written in its watcher, and so becomes the handler. */
function inlineWorkerOf({ worker }: Watch): Saga | undefined {
  const { saga, callee } = worker;
  const isInline = saga && unwrap(callee) === (saga as ts.Node) && argumentsOf(worker).length === 0;
  return isInline && !saga.name && saga.parameters.length < 2 && !saga.parameters[0]?.dotDotDotToken
    ? saga
    : undefined;
}

function handlerOf(writer: Writer, write: () => string): HandlerText {
  const { text, usesContext, awaits } = writer.body(write);
  return { isAsync: awaits, parameter: usesContext ? writer.module.name('ctx') : '', body: text };
}

function unindented(
  { module: { analysis } }: Writer,
  node: ts.Node | undefined,
  code: string,
): string {
  return node
    ? reindent(code, indentAt(analysis.source.text, node.getStart()), '', analysis.source)
    : code;
}

function inlineHandler(setting: Setting, watch: Watch, saga: Saga): HandlerText {
  const writer = new Writer(setting, setting.facts.readings.ofSaga(saga), [saga.body]);
  const { source } = setting.module.analysis;
  const [parameter] = saga.parameters;
  return handlerOf(writer, () => {
    const statements = statementsOf(saga, writer.text(saga.body), source);
    const uses = referencesIn(writer.checker, saga.body).filter(
      ({ declaration }) => parameter && isInside(declaration, parameter),
    );
    if (!parameter || uses.length === 0) return statements;
    const action = writer.cast(`${writer.context()}.action`, workerActionType(writer, watch)!);
    const keyword = uses.some(({ node }) => isAssigned(node)) ? 'let' : 'const';
    return `${keyword} ${unindented(writer, parameter, writer.text(parameter.name))} = ${action}${terminator(statements, source.style)}${source.style.eol}${statements}`;
  });
}

function watchParts(writer: Writer, watch: Watch): Parts {
  const { module, setting } = writer;
  const { name, time, source, worker } = watch;
  const inline = inlineWorkerOf(watch);
  function callingHandler(): string {
    const type = workerActionType(writer, watch);
    const action = (): string[] =>
      type === null ? [] : [writer.cast(`${writer.context()}.action`, type)];
    return unindented(
      writer,
      worker.callee.parent,
      writer.task(worker.callee, () => writeInvocation(writer, worker, ...action())),
    );
  }
  return {
    fields: {
      on: unindented(writer, source.node, writePattern(writer, source.node)),
      ...(time && { [name]: writer.text(time) }),
      concurrency: module.quoted(CONCURRENCY[name] ?? 'take-every'),
    },
    handler: inline ? inlineHandler(setting, watch, inline) : callingHandler(),
  };
}

function turnParts(writer: Writer, { body, take, pattern, concurrency }: Turn): Parts {
  const { module, overrides } = writer;
  const { source } = module.analysis;
  const use = useOf(take);
  const declared = typeArgumentOf(effectIn(writer.checker, take)!.call, use);
  if (use === 'discarded') overrides.set(take.parent, () => statementDeletion(take.parent));
  else
    overrides.set(take, () =>
      writer.cast(`${writer.context()}.action`, takenType(writer, pattern, declared)),
    );
  for (const jump of jumpsOutOf(body)) overrides.set(jump, () => `return${source.style.semicolon}`);
  return {
    fields: {
      on: unindented(writer, pattern, writePattern(writer, pattern)),
      concurrency: module.quoted(concurrency),
    },
    handler: handlerOf(writer, () => statementsOf({ body }, writer.text(body), source)),
  };
}

/** The saga stays a function, without the watchers and starts that it lists. */
function startParts(writer: Writer, { owner, code }: Unit): Parts {
  const { module, setting } = writer;
  const saga = owner as Saga & { body: ts.Block };
  for (const statement of saga.body.statements.filter((one) => !code.includes(one))) {
    writer.overrides.set(statement, () => statementDeletion(statement));
  }
  const name = isDeclared(saga) ? nameOf(saga) : module.name(nameOf(saga), saga);
  module.addFunction(code[0]!, writeTopFunction(setting, saga, name, { part: writer }));
  return {
    fields: { on: module.quoted(START_EVENT), concurrency: module.quoted('exhaust') },
    handler: `(${module.name('ctx')}) => ${name}(${module.name('ctx')})`,
  };
}

function portFields(
  { module }: Pick<Setting, 'module'>,
  context: readonly string[],
): { ports?: string; required?: string } {
  if (context.length === 0) return {};
  const required = `[${context.map((name) => module.quoted(name)).join(', ')}]`;
  return module.isTyped ? { ports: portsType(module), required } : { required };
}

export function writeTrigger(
  setting: Setting,
  unit: Unit,
  shape: Shape,
  names: TriggerNames,
): string {
  const writer = new Writer(
    setting,
    shape.reading,
    shape.kind === 'turn' ? [shape.body] : unit.code,
  );
  const { fields, handler } =
    shape.kind === 'watch'
      ? watchParts(writer, shape.watch)
      : shape.kind === 'turn'
        ? turnParts(writer, shape)
        : startParts(writer, unit);
  const { ports, required } = portFields(setting, setting.facts.contextOf(shape.reading));
  const comments =
    shape.kind === 'start'
      ? ''
      : unit.code
          .flatMap(commentsAround)
          .map((comment) => comment + setting.module.move.style.eol)
          .join('');
  return (
    comments +
    renderTrigger(setting.module, { names, ports, fields: { ...fields, required }, handler })
  );
}

export function writeSpawnedTrigger(
  module: NewModule,
  names: TriggerNames,
  context: readonly string[],
): string {
  const { ports, required } = portFields({ module }, context);
  const start = module.isTyped ? '(ctx.action as unknown as (ctx: unknown) => void)' : 'ctx.action';
  const trigger = renderTrigger(module, {
    names,
    ports,
    fields: {
      on: module.quoted(names.id),
      schedule: module.quoted('sync'),
      concurrency: module.quoted('take-every'),
      required,
    },
    handler: `(ctx) => ${start}(ctx)`,
  });
  const comment =
    '// Runs the tasks that are spawned here. Its event carries the function that starts one.';
  return comment + module.move.style.eol + trigger;
}
