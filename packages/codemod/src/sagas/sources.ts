// Tells a pattern from a channel, which in JavaScript only the code that made it can.
import { ts } from 'ts-morph';
import { originOf, unwrap } from '../analysis/origins.ts';
import { referenceAt } from '../analysis/references.ts';
import { refusalAt } from '../analysis/syntax.ts';
import { isModuleLevel } from '../redux/module-level.ts';
import type { Source } from './effects.ts';
import { resultsOf, type Saga } from './saga-finder.ts';
import { effectIn, libraryNameOf } from './vocabulary.ts';

const DEEPEST_FACTORY = 3;
const CHANNEL_NAME = /chan(nel)?$/i;
const PATTERN_NAME = /(type|pattern|action|creator|predicate|matcher|success|failure)s?$/i;

/** A parameter, or a variable of a function, that only its name says anything about. */
function isUntypedLocal(checker: ts.TypeChecker, node: ts.Expression): boolean {
  const declaration = ts.isIdentifier(node) && referenceAt(checker, node)?.declaration;
  const origin = originOf(checker, node);
  const isNamedElsewhere =
    origin !== node && (ts.isIdentifier(origin) || ts.isPropertyAccessExpression(origin));
  return (
    !!declaration &&
    !isModuleLevel(declaration) &&
    !isNamedElsewhere &&
    !!(checker.getTypeAtLocation(node).flags & ts.TypeFlags.Any)
  );
}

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
    (isUntypedLocal(checker, node) ? CHANNEL_NAME.test(node.getText()) : type.getProperty('take'));
  if (!isChannel) return { kind: 'pattern', node };
  const makerName = maker && libraryNameOf(checker, maker.expression);
  return { kind: 'channel', node, isBuffered: makerName === 'channel' || !!maker?.arguments[1] };
}

/** The same, but refuses a value that may be either. */
export function knownSource(checker: ts.TypeChecker, node: ts.Expression | undefined): Source {
  const source = sourceOf(checker, node);
  if (
    !node ||
    source.kind !== 'pattern' ||
    !isUntypedLocal(checker, node) ||
    PATTERN_NAME.test(node.getText())
  )
    return source;
  throw refusalAt(
    node,
    `"${node.getText()}" may be a pattern or a channel. End its name in "pattern" or "channel".`,
  );
}

/** Such as `expanding()` or `sliding(1)`. An action channel expands by default. */
export function bufferOf({ arguments: [, buffer] }: ts.CallExpression): string {
  const text = buffer?.getText().replace(/^.*\./, '') ?? 'expanding()';
  return text.startsWith('expanding(') ? 'expanding()' : text;
}
