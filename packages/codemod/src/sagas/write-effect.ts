import { ts } from 'ts-morph';
import { originOf } from '../analysis/origins.ts';
import { refusalAt } from '../analysis/syntax.ts';
import {
  argumentsOf,
  takesFromChannel,
  type Call,
  type Effect,
  type Group,
  type Source,
  type Watch,
} from './effects.ts';
import { byName, forkForEach, forkForEachMessage, forkTracked, takeFrom } from './helpers.ts';
import { isList } from './invocations.ts';
import { effectsOf } from './reader.ts';
import { sourceOf } from './sources.ts';
import { asksIfRunning } from './strays.ts';
import { effectIn } from './vocabulary.ts';
import { asOperand, writeInvocation, writeTask } from './write-invocation.ts';
import { actionTypeOf, declaredActionType, writePattern } from './write-patterns.ts';
import { writeSelect } from './write-select.ts';
import type { Writer } from './writer.ts';

/** An effect's new form. */
export interface Step {
  /** It gives a promise if the effect waits. */
  readonly code: string;
  /** Makes the saga's result of the awaited value. */
  readonly finish?: (value: string) => string;
}

/** How a step's result is used: not at all, as it comes, or as a type that the code declares. */
export type Use = 'discarded' | 'kept' | ts.TypeNode;

function typeArgumentOf(call: ts.CallExpression, use: Use): ts.TypeNode | undefined {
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

function patternOf(writer: Writer, { kind, node }: Source): ts.Expression | undefined {
  return kind === 'inbox'
    ? effectIn(writer.checker, originOf(writer.checker, node) as ts.Expression)!.call.arguments[0]
    : node;
}

function writeTake(writer: Writer, source: Source, call: ts.CallExpression, use: Use): Step {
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

function writeCall(
  writer: Writer,
  { target, delegates }: Call,
  use: Use,
  hasOwnTask: boolean,
): Step {
  const { saga, callee } = target;
  if (
    saga?.asteriskToken &&
    delegates &&
    effectsOf(writer.facts.readings.ofSaga(saga)).some(takesFromChannel) &&
    ts.isYieldExpression(callee.parent.parent)
  ) {
    throw refusalAt(
      callee,
      'A channel that closes there would end this saga too. Yield it with call, not yield*.',
    );
  }
  if (hasOwnTask || delegates || !writer.facts.needsOwnTask(saga))
    return { code: writeInvocation(writer, target) };
  return inOwnTask(writer, writeTask(writer, target), use);
}

/** A task ends only with its forks, and its abort ends the wait for it. */
export function inOwnTask(writer: Writer, task: string, use: Use): Step {
  const code = `${writer.module.flow('all')}(${writer.context()}, [${task}])`;
  return use === 'discarded' ? { code } : { code, finish: (value) => `(${value})[0]` };
}

function writeBranch(
  writer: Writer,
  place: ts.Node,
  effect: Effect,
  use: Use,
  isMapped: boolean,
): string {
  const task = writer.task(place, () => {
    const { code, finish } = writeStep(writer, effect, use, true);
    if (!finish) return code;
    return writer.facts.isWait(effect)
      ? `${code}.then((value) => ${finish('value')})`
      : finish(code);
  });
  // Behind a `map`, the parameter has no type from its place.
  return isMapped ? task.replace(/^\((\w+)\)/, `($1${writer.contextAnnotation()})`) : task;
}

/** Of `const { a } = yield race({ a, b })`, only `a` is used. */
function useOfBranch({ container }: Group, place: ts.Node, use: Use): Use {
  const { name } = container.parent.parent.parent as Partial<ts.VariableDeclaration>;
  if (use === 'discarded' || !name || !ts.isObjectBindingPattern(name))
    return use === 'discarded' ? use : 'kept';
  const key = (place.parent as ts.NamedDeclaration).name?.getText();
  const isRead = name.elements.some(
    (one) => one.dotDotDotToken || (one.propertyName ?? one.name).getText() === key,
  );
  return isRead || !key || !/^[\w$]+$/.test(key) ? 'kept' : 'discarded';
}

function writeGroup(writer: Writer, group: Group, use: Use): Step {
  const { module, facts } = writer;
  const { kind, container, branches } = group;
  const waits = facts.isWait(group);
  const byPlace = !ts.isObjectLiteralExpression(container);
  const places = [...branches.keys()];
  if (
    kind === 'race' &&
    byPlace &&
    !(
      ts.isArrayLiteralExpression(container) &&
      places.length === container.elements.length &&
      !container.elements.some(ts.isSpreadElement)
    )
  ) {
    throw refusalAt(container, 'A race needs its tasks by name. Write them as an object.');
  }

  const tasks = module.scope.text(container, (node) => {
    const effect = branches.get(node);
    if (!effect) return writer.replace(node);
    const each = useOfBranch(group, node, use);
    if (!waits) return finished(writeStep(writer, effect, each, false));
    const isMapped = node.parent !== container && node.parent.parent !== container;
    return `${kind === 'race' && byPlace ? `${places.indexOf(node)}: ` : ''}${writeBranch(writer, node, effect, each, isMapped || ts.isArrowFunction(node.parent))}`;
  });
  if (!waits) return { code: tasks };
  if (kind === 'all') return { code: `${module.flow('all')}(${writer.context()}, ${tasks})` };

  const named = byPlace ? `{${tasks.slice(1, -1).replace(/^(?=\S)|(?<=\S)$/g, ' ')}}` : tasks;
  const code = `${module.flow('race')}(${writer.context()}, ${named})`;
  if (use === 'discarded') return { code };
  const record = (value: string): string => `${module.helper('byName', byName)}(${value})`;
  return { code, finish: byPlace ? (value) => `Object.assign([], ${record(value)})` : record };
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

function writeWatch(writer: Writer, watch: Watch): string {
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

/** `cancel` and `join` take one task or a list of them. */
function writeForTasks(
  writer: Writer,
  given: ts.Expression,
  ofOne: (task: string) => string,
  ofAll: (tasks: string, each: string) => string,
): string {
  const { checker } = writer;
  const origin = originOf(checker, given) as ts.Expression;
  const type = checker.getTypeAtLocation(given);
  const isMany = isList(checker, given) || effectIn(checker, origin)?.name === 'all';
  const isParameter = checker.getSymbolAtLocation(given)?.declarations?.some(ts.isParameter);
  const isEither = !isMany && isParameter && type.flags & ts.TypeFlags.Any;
  if (!isMany && !isEither) return ofOne(asOperand(writer, given));
  return ofAll(
    isEither ? `[${writer.text(given)}].flat()` : asOperand(writer, given),
    `(task) => ${ofOne('task')}`,
  );
}

export function finished({ code, finish }: Step): string {
  return finish ? finish(code) : code;
}

export function writeStep(writer: Writer, effect: Effect, use: Use, hasOwnTask: boolean): Step {
  const { module, checker, text } = writer;
  switch (effect.kind) {
    case 'put':
    case 'putResolve': {
      const given = effect.call.arguments;
      if (given.length < 2) return { code: `${writer.context()}.dispatch(${writer.list(given)})` };
      return { code: `${asOperand(writer, given[0]!)}.put(${writer.list(given, 1)})` };
    }
    case 'select':
      return { code: writeSelect(writer, effect.call) };
    case 'take':
      return writeTake(writer, effect.source, effect.call, use);
    case 'delay': {
      const [time = '0', value = 'true'] = effect.call.arguments
        .slice(0, use === 'discarded' ? 1 : 2)
        .map(text);
      return {
        code: `${writer.context()}.sleep(${time})${use === 'discarded' ? '' : `.then(() => ${value.startsWith('{') ? `(${value})` : value})`}`,
      };
    }
    case 'call':
      return writeCall(writer, effect, use, hasOwnTask);
    case 'fork':
    case 'spawn': {
      const isTracked = use !== 'discarded' && asksIfRunning(module.analysis.file);
      const start =
        effect.kind === 'spawn'
          ? writer.setting.spawn()
          : isTracked
            ? module.helper('forkTracked', forkTracked)
            : module.flow('fork');
      return { code: `${start}(${writer.context()}, ${writeTask(writer, effect.target)})` };
    }
    case 'join':
      return {
        code: writeForTasks(
          writer,
          effect.call.arguments[0]!,
          (task) => `${task}.join(${writer.context()})`,
          (tasks, each) => `Promise.all(${tasks}.map(${each}))`,
        ),
      };
    case 'cancel':
      return {
        code: writeForTasks(
          writer,
          effect.call.arguments[0]!,
          (task) => `${task}.cancel()`,
          (tasks, each) => `${tasks}.forEach(${each})`,
        ),
      };
    case 'cancelled':
      return { code: `${writer.context()}.signal.aborted` };
    case 'all':
    case 'race':
      return writeGroup(writer, effect, use);
    case 'watch':
      return { code: writeWatch(writer, effect) };
    case 'retry': {
      const [times, delay] = effect.call.arguments.slice(0, 2).map(text);
      return {
        code: `${module.fromTriggery('core', 'retry')}(${writer.context()}, () => ${writeInvocation(writer, effect.target)}, { times: ${times}, delay: ${delay} })`,
      };
    }
    case 'actionChannel':
      return {
        code: `${module.flow('listen')}(${writer.context()}, ${writePattern(writer, effect.call.arguments[0])})`,
      };
    case 'flush': {
      const inbox = effect.call.arguments[0]!;
      const type = actionTypeOf(writer, patternOf(writer, sourceOf(checker, inbox)));
      return {
        code: `${text(inbox)}.drain().map(({ payload }) => ${writer.cast('payload', type)})`,
      };
    }
    case 'getContext': {
      const declared = typeArgumentOf(effect.call, use);
      return {
        code: writer.cast(
          `${writer.context()}.read(${module.quoted(effect.name)})`,
          declared ? text(declared) : 'any',
        ),
      };
    }
    case 'promises':
      return { code: `Promise.all(${text(effect.node)})` };
    case 'value':
      if (!effect.node) return { code: 'undefined' };
      return { code: effect.mayWait ? asOperand(writer, effect.node) : text(effect.node) };
  }
}
