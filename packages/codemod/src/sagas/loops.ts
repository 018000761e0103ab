// `while (true) { take; … }` is a trigger on that action, if no turn depends on the one before.
import { ts } from 'ts-morph';
import { originOf, symbolOf, unwrap } from '../analysis/origins.ts';
import { isLookup, referencesIn } from '../analysis/references.ts';
import { isInside, nodesIn } from '../analysis/syntax.ts';
import { isModuleLevel } from '../redux/module-level.ts';
import { Facts } from './facts.ts';
import { CodeReader, effectsOf, type Reading, type Readings } from './reader.ts';
import { bufferOf, sourceOf } from './sources.ts';
import { isStable } from './variables.ts';
import { effectIn } from './vocabulary.ts';
import { hasExit, jumpsOutOf, takeInTest, type Loop } from './watcher-sites.ts';

const QUEUES: Readonly<Record<string, string>> = {
  'expanding()': 'queue',
  'sliding(1)': 'queue-latest',
};

export interface Turn {
  readonly body: ts.Block;
  /** The `yield take(…)` that begins it. */
  readonly take: ts.YieldExpression;
  readonly pattern: ts.Expression | undefined;
  readonly concurrency: string;
  /** The statement that makes the loop's action channel. */
  readonly channel: ts.Statement | undefined;
  readonly reading: Reading;
}

/** The value of `const a = value` or of `value;`. */
function valueOf(statement: ts.Node): ts.Expression | undefined {
  if (ts.isExpressionStatement(statement)) return unwrap(statement.expression);
  const declarations = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations
    : [];
  const value = declarations.length === 1 ? declarations[0]!.initializer : undefined;
  return value && unwrap(value);
}

function leadingTake(
  checker: ts.TypeChecker,
  { statements: [first] }: ts.Block,
): ts.YieldExpression | undefined {
  if (first && ts.isTryStatement(first)) return leadingTake(checker, first.tryBlock);
  const value = first && valueOf(first);
  return value && ts.isYieldExpression(value) && effectIn(checker, value)?.name === 'take'
    ? value
    : undefined;
}

/** A run lasts as long as its forks, so each must be cancelled before the turn ends. */
function isCancelledInTurn(checker: ts.TypeChecker, site: ts.Node): boolean {
  const statement = site.parent.parent.parent;
  if (!ts.isVariableStatement(statement) || !ts.isBlock(statement.parent)) return false;
  return statement.parent.statements.some((later) => {
    const effect = effectIn(checker, valueOf(later));
    return (
      effect?.name === 'cancel' &&
      !!effect.call.arguments[0] &&
      originOf(checker, effect.call.arguments[0]) === site
    );
  });
}

/** A `var` keeps its value from turn to turn, unless each turn begins it anew. */
function hasLastingVar(body: ts.Block): boolean {
  return nodesIn(body)
    .filter(ts.isVariableStatement)
    .some(
      ({ declarationList: { flags, declarations }, parent }) =>
        !(flags & ts.NodeFlags.BlockScoped) &&
        (parent !== body || declarations.some(({ initializer }) => !initializer)),
    );
}

/** What could name an action's type in some code: its strings, and the origins of its names. */
function typeMarksIn(checker: ts.TypeChecker, code: ts.Node): unknown[] {
  return nodesIn(code).flatMap((node) => {
    if (!ts.isStringLiteralLike(node) && !isLookup(node) && !ts.isPropertyAccessExpression(node))
      return [];
    const type = checker.getTypeAtLocation(node);
    if (type.isStringLiteral()) return type.value;
    // Of `actions.added`, only the whole says which action is meant.
    const isOwner =
      ts.isPropertyAccessExpression(node.parent) &&
      !/^(type|match|toString)$/.test(node.parent.name.text);
    return isOwner ? [] : (symbolOf(checker, node) ?? []);
  });
}

/** A loop is not at its `take` while it puts, so it misses its own actions. A trigger hears them. */
function mayHearItself(
  readings: Readings,
  reading: Reading,
  pattern: ts.Expression | undefined,
): boolean {
  const { checker } = readings.finder;
  const called = [...readings.reachedFrom(reading).sagas].map((saga) => readings.ofSaga(saga));
  const actions = [reading, ...called]
    .flatMap(effectsOf)
    .flatMap((effect) => (effect.kind === 'put' ? effect.call.arguments : []));
  if (!pattern || ts.isFunctionLike(originOf(checker, pattern))) return actions.length > 0;
  const heard = typeMarksIn(checker, pattern);
  return actions
    .flatMap((action) =>
      ts.isCallExpression(action)
        ? [action.expression, originOf(checker, action.expression)]
        : action,
    )
    .some(
      (code) =>
        heard.includes('*') || typeMarksIn(checker, code).some((mark) => heard.includes(mark)),
    );
}

/** None for a loop that has to stay one. */
export function readTurn(readings: Readings, loop: Loop): Turn | undefined {
  const { checker } = readings.finder;
  const body = loop.statement as ts.Block;
  const take =
    ts.isBlock(body) && !hasExit(loop) && (takeInTest(checker, loop) ?? leadingTake(checker, body));
  if (!take) return undefined;
  const source = sourceOf(checker, effectIn(checker, take)!.call.arguments[0]);
  const opening =
    source.kind === 'inbox'
      ? effectIn(checker, originOf(checker, source.node) as ts.Expression)!.call
      : undefined;
  const pattern = opening ? opening.arguments[0] : source.node;
  const queue = opening ? QUEUES[bufferOf(opening)] : 'exhaust';
  const channel = opening && ts.findAncestor(opening, ts.isVariableStatement);

  const keepsState = [body, ...(pattern ? [pattern] : [])]
    .flatMap((part) => referencesIn(checker, part))
    .some(({ node, declaration }) =>
      isModuleLevel(declaration)
        ? !!pattern && isInside(node, pattern) && !isStable(checker, node)
        : !isInside(declaration, body) &&
          !(pattern && isInside(declaration, pattern)) &&
          !(opening && node === source.node),
    );
  if (
    source.kind === 'channel' ||
    !queue ||
    keepsState ||
    hasLastingVar(body) ||
    (channel && channel.parent !== loop.parent)
  )
    return undefined;

  const reader = new CodeReader(readings.finder, []);
  reader.visit(pattern);
  reader.visit(body, new Set([take]));
  const { reading } = reader;
  const facts = new Facts(readings, [reading]);
  const leavesForks = [...reading.sites].some(
    ([site, effect]) =>
      facts.isFork(effect) && (jumpsOutOf(body).length > 0 || !isCancelledInTurn(checker, site)),
  );
  if (!facts.waits(reading)) {
    if (!opening && mayHearItself(readings, reading, pattern)) return undefined;
    return { body, take, pattern, channel, reading, concurrency: 'take-every' };
  }
  return leavesForks ? undefined : { body, take, pattern, channel, reading, concurrency: queue };
}
