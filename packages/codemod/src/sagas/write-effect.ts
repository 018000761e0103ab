import { ts } from 'ts-morph';
import { refusalAt } from '../analysis/syntax.ts';
import { takesFromChannel, type Call, type Effect } from './effects.ts';
import { forkTracked } from './helpers.ts';
import { isList } from './invocations.ts';
import { effectsOf } from './reader.ts';
import { sourceOf } from './sources.ts';
import { inOwnTask, type Step, type Use } from './step.ts';
import { isAskedIfRunning, makersOf } from './variables.ts';
import { writeGroup } from './write-group.ts';
import { asOperand, writeInvocation, writeTask } from './write-invocation.ts';
import { actionTypeOf, writePattern } from './write-patterns.ts';
import { writeSelect } from './write-select.ts';
import { patternOf, typeArgumentOf, writeTake, writeWatch } from './write-take.ts';
import type { Writer } from './writer.ts';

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

/** `cancel` and `join` take one task or a list of them. */
function writeForTasks(
  writer: Writer,
  given: ts.Expression,
  ofOne: (task: string) => string,
  ofAll: (tasks: string, each: string) => string,
): string {
  const { checker } = writer;
  const type = checker.getTypeAtLocation(given);
  const isMany = isList(checker, given) || makersOf(checker, given).includes('all');
  const isParameter = checker.getSymbolAtLocation(given)?.declarations?.some(ts.isParameter);
  const isEither = !isMany && isParameter && type.flags & ts.TypeFlags.Any;
  if (!isMany && !isEither) return ofOne(asOperand(writer, given));
  return ofAll(
    isEither ? `[${writer.text(given)}].flat()` : asOperand(writer, given),
    `(task) => ${ofOne('task')}`,
  );
}

/** A choice that is no effect is its own site, so it must not be asked for its text as one. */
function writeValue(writer: Writer, node: ts.Expression, isAwaited: boolean): string {
  const isSite = !ts.isYieldExpression(node) && writer.reading.sites.has(node);
  const code = writer.module.scope.text(node, (part) =>
    isSite && part === node ? undefined : writer.replace(part),
  );
  return isAwaited && !ts.isLeftHandSideExpression(node) ? `(${code})` : code;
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
      const isTracked = isAskedIfRunning(
        checker,
        ts.findAncestor(effect.target.callee, ts.isYieldExpression)?.parent ?? effect.target.callee,
      );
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
      return writeGroup(writer, effect, use, writeStep);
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
      return { code: effect.node ? writeValue(writer, effect.node, effect.mayWait) : 'undefined' };
  }
}
