import { ts } from 'ts-morph';
import { unwrap } from '../analysis/origins.ts';
import { refusalAt } from '../analysis/syntax.ts';
import { type Effect, type Invocation, type Watch } from './effects.ts';
import {
  appliedInvocation,
  directInvocation,
  invocationAt,
  isList,
  mayBePromise,
  refuseChangingArguments,
  refuseHiddenSaga,
  resultTypesOf,
} from './invocations.ts';
import { resultsOf, type Saga, type SagaFinder } from './saga-finder.ts';
import { bufferOf, knownSource, sourceOf } from './sources.ts';
import { effectIn, WATCHERS } from './vocabulary.ts';

const BY_HAND: Readonly<Record<string, string>> = {
  cps: 'Wrap the function in a promise, and yield that.',
  setContext: 'Give the value to the saga middleware, or pass it as an argument.',
};
const WINS_AT_ONCE = ['put', 'select', 'fork', 'spawn', 'watch', 'cancel'];

function callEffect({ checker }: SagaFinder, target: Invocation, delegates: boolean): Effect {
  return {
    kind: 'call',
    target,
    delegates,
    mayWait: !target.saga && resultTypesOf(checker, target).some(mayBePromise),
  };
}

export function readWatch(finder: SagaFinder, name: string, call: ts.CallExpression): Watch {
  const first = name.startsWith('take') ? 0 : 1;
  const worker = refuseChangingArguments(finder, invocationAt(finder, call, first + 1));
  return {
    kind: 'watch',
    name,
    time: first ? call.arguments[0] : undefined,
    source: knownSource(finder.checker, call.arguments[first]),
    worker,
  };
}

/** The places in the argument of `all` or `race` that each make an effect. None if they cannot be seen. */
function branchesIn(container: ts.Expression): ts.Expression[] | undefined {
  const node = unwrap(container);
  if (ts.isArrayLiteralExpression(node)) {
    const lists = node.elements.map((item) =>
      ts.isSpreadElement(item) ? branchesIn(item.expression) : [item],
    );
    return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
  }
  if (ts.isObjectLiteralExpression(node)) {
    const fields = node.properties.filter(ts.isPropertyAssignment);
    return fields.length === node.properties.length
      ? fields.map((one) => one.initializer)
      : undefined;
  }
  const isMap =
    ts.isCallExpression(node) &&
    ts.isPropertyAccessExpression(node.expression) &&
    node.expression.name.text === 'map';
  const callback = isMap && node.arguments[0];
  const isPlain =
    callback &&
    (ts.isArrowFunction(callback) || ts.isFunctionExpression(callback)) &&
    !callback.asteriskToken &&
    !callback.modifiers;
  return isPlain ? resultsOf(callback as Saga) : undefined;
}

function readGroup(finder: SagaFinder, kind: 'all' | 'race', call: ts.CallExpression): Effect {
  const { checker } = finder;
  const [container] = call.arguments;
  const places = container && branchesIn(container);
  if (!places) {
    const isUntypedCall = (node: ts.Expression): boolean =>
      ts.isCallExpression(node) && !!(checker.getTypeAtLocation(node).flags & ts.TypeFlags.Any);
    // An effect among them was made elsewhere, and is refused there.
    if (kind === 'all' && container && (isUntypedCall(container) || isList(checker, container))) {
      return { kind: 'promises', node: container };
    }
    throw refusalAt(
      call,
      `The effects of this ${kind} cannot be seen. Write them in the call, or in a map there.`,
    );
  }
  const choice = places.find((place) => choicesOf(finder, unwrap(place)).length > 0);
  if (choice)
    throw refusalAt(
      choice,
      `This ${kind} chooses between effects. Move the choice into a saga, and call that.`,
    );
  const branches = new Map(places.map((place) => [place, readEffect(finder, place, false)]));
  for (const [place, effect] of kind === 'race' ? branches : []) {
    if (!WINS_AT_ONCE.includes(effect.kind) && !ts.isYieldExpression(place)) continue;
    throw refusalAt(place, 'This effect wins its race at once. Move it out of the race.');
  }
  return { kind, container, branches };
}

function readCreator(finder: SagaFinder, name: string, call: ts.CallExpression): Effect {
  const [first] = call.arguments;
  const { checker } = finder;
  switch (name) {
    case 'put':
    case 'putResolve':
    case 'select':
    case 'delay':
    case 'join':
    case 'cancelled':
      return { kind: name, call };
    case 'cancel':
      if (first) return { kind: name, call };
      throw refusalAt(
        call,
        'A task cannot cancel itself. Return from the saga, or cancel it from its parent.',
      );
    case 'take':
    case 'takeMaybe':
      return {
        kind: 'take',
        call,
        source: knownSource(checker, first),
        endsOnClose: name === 'take',
      };
    case 'actionChannel':
      if (bufferOf(call) === 'expanding()') return { kind: name, call };
      throw refusalAt(
        call,
        "An inbox keeps every action. Leave the buffer out, or use concurrency: 'queue-latest' by hand.",
      );
    case 'flush':
      if (sourceOf(checker, first).kind === 'inbox') return { kind: name, call };
      throw refusalAt(
        call,
        'Only an action channel of the same saga can be flushed. Call its flush method.',
      );
    case 'getContext':
      if (first && ts.isStringLiteralLike(first)) return { kind: name, call, name: first.text };
      throw refusalAt(call, 'The name of this context value is not known. Write it as a string.');
    case 'call':
      return callEffect(finder, invocationAt(finder, call, 0), false);
    case 'apply':
      return callEffect(finder, appliedInvocation(finder, call), false);
    case 'fork':
    case 'spawn':
      return { kind: name, target: invocationAt(finder, call, 0) };
    case 'retry':
      return {
        kind: name,
        call,
        target: refuseChangingArguments(finder, invocationAt(finder, call, 2)),
      };
    case 'all':
    case 'race':
      return readGroup(finder, name, call);
  }
  if (!WATCHERS.includes(name))
    throw refusalAt(
      call,
      `${name} has no equivalent. ${BY_HAND[name] ?? 'Write this trigger by hand.'}`,
    );
  if (name === 'takeEvery' || name === 'takeLatest') return readWatch(finder, name, call);
  throw refusalAt(
    call,
    `This ${name} starts while another saga runs. Start it with the app, and test the state in its worker.`,
  );
}

/** Of `test ? effect : effect`. Each counts as yielded in its own place. */
export function choicesOf(finder: SagaFinder, node: ts.Expression): ts.Expression[] {
  if (!ts.isConditionalExpression(node)) return [];
  const choices = [node.whenTrue, node.whenFalse].map(unwrap);
  return choices.some((choice) => finder.isStep(choice) || choicesOf(finder, choice).length > 0)
    ? choices
    : [];
}

/** What a saga yields, or a plain function returns for a saga to yield. */
export function readEffect(
  finder: SagaFinder,
  given: ts.Expression | undefined,
  delegates: boolean,
): Effect {
  const node = given && unwrap(given);
  if (!node || ts.isYieldExpression(node) || choicesOf(finder, node).length > 0)
    return { kind: 'value', node, mayWait: false };
  const effect = effectIn(finder.checker, node);
  if (effect) return readCreator(finder, effect.name, effect.call);
  if (ts.isCallExpression(node)) {
    const target = directInvocation(finder, node);
    if (target.saga || !delegates) return callEffect(finder, target, delegates);
  }
  if (delegates)
    throw refusalAt(node, 'The generator of this yield* cannot be found. Call it by its name.');
  const type = finder.checker.getTypeAtLocation(node);
  refuseHiddenSaga(finder, node, [type]);
  return { kind: 'value', node: given, mayWait: mayBePromise(type) };
}
