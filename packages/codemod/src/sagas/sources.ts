// Tells a pattern from a channel, which in JavaScript only the code that made it can.
import { ts } from 'ts-morph';
import { originOf, unwrap } from '../analysis/origins.ts';
import type { Source } from './effects.ts';
import { resultsOf, type Saga } from './saga-finder.ts';
import { effectIn, libraryNameOf } from './vocabulary.ts';

const DEEPEST_FACTORY = 3;

/** The `eventChannel(…)` or `channel(…)` that a value comes from, directly or through functions. */
function channelMaker(
  checker: ts.TypeChecker,
  value: ts.Expression,
  depth = 0,
): ts.CallExpression | undefined {
  const origin = originOf(checker, value) as ts.Expression;
  const made =
    ts.isYieldExpression(origin) && origin.expression ? unwrap(origin.expression) : origin;
  if (!ts.isCallExpression(made) || depth > DEEPEST_FACTORY) return undefined;
  if (/^(eventC|multicastC|c)hannel$/.test(libraryNameOf(checker, made.expression) ?? ''))
    return made;

  const callee = effectIn(checker, made)?.name === 'call' ? made.arguments[0] : made.expression;
  const factory = callee && (originOf(checker, callee) as Saga);
  if (!factory || !ts.isFunctionLike(factory) || !factory.body) return undefined;
  return resultsOf(factory)
    .map((result) => channelMaker(checker, result, depth + 1))
    .find(Boolean);
}

export function sourceOf(checker: ts.TypeChecker, node: ts.Expression | undefined): Source {
  if (!node) return { kind: 'pattern', node };
  if (effectIn(checker, originOf(checker, node) as ts.Expression)?.name === 'actionChannel')
    return { kind: 'inbox', node };

  const maker = channelMaker(checker, node);
  const type = checker.getTypeAtLocation(node).getNonNullableType();
  const isChannel =
    maker ??
    (type.flags & ts.TypeFlags.Any
      ? /chan(nel)?$/i.test(node.getText())
      : type.getProperty('take'));
  if (!isChannel) return { kind: 'pattern', node };
  const makerName = maker && libraryNameOf(checker, maker.expression);
  return { kind: 'channel', node, isBuffered: makerName === 'channel' || !!maker?.arguments[1] };
}

/** Such as `expanding()` or `sliding(1)`. An action channel expands by default. */
export function bufferOf({ arguments: [, buffer] }: ts.CallExpression): string {
  const text = buffer?.getText().replace(/^.*\./, '') ?? 'expanding()';
  return text.startsWith('expanding(') ? 'expanding()' : text;
}
