// Finds the watchers in code, and which sagas start which.
import { ts } from 'ts-morph';
import { unwrap } from '../analysis/origins.ts';
import { enclosingFunction, nodesIn } from '../analysis/syntax.ts';
import type { Saga, SagaFinder } from './saga-finder.ts';
import { effectIn, effectNameOf, importsSagaLibrary, WATCHERS } from './vocabulary.ts';

export type Loop = ts.WhileStatement | ts.ForStatement;

/** The `break`, `continue` and `return` statements that leave a statement. */
export function jumpsOutOf(statement: ts.Node): ts.Node[] {
  const isTarget = (jump: ts.BreakOrContinueStatement, node: ts.Node): boolean =>
    jump.label
      ? ts.isLabeledStatement(node) && node.label.text === jump.label.text
      : ts.isIterationStatement(node, false) ||
        (ts.isBreakStatement(jump) && ts.isSwitchStatement(node));
  return nodesIn(statement).filter((node) => {
    if (!ts.isBreakOrContinueStatement(node) && !ts.isReturnStatement(node)) return false;
    const stop = ts.findAncestor(
      node,
      (outer) =>
        outer === statement ||
        ts.isFunctionLike(outer) ||
        (!ts.isReturnStatement(node) && isTarget(node, outer)),
    );
    return stop === statement;
  });
}

/** The `yield take(…)` of `while (yield take(…))`, which always passes. */
export function takeInTest(checker: ts.TypeChecker, loop: ts.Node): ts.YieldExpression | undefined {
  const test = ts.isWhileStatement(loop) && unwrap(loop.expression);
  return test && ts.isYieldExpression(test) && effectIn(checker, test)?.name === 'take'
    ? test
    : undefined;
}

export function hasExit(loop: Loop): boolean {
  return jumpsOutOf(loop.statement).some((jump) => !ts.isContinueStatement(jump) || !!jump.label);
}

/** A call of `takeEvery` or a sibling, or a loop with a `take` and no test that could end it. */
export function isWatcher(checker: ts.TypeChecker, node: ts.Node): boolean {
  if (ts.isCallExpression(node)) {
    const name = effectIn(checker, node)?.name;
    const forked = name === 'fork' && node.arguments[0] && effectNameOf(checker, node.arguments[0]);
    return WATCHERS.includes(forked || (name ?? ''));
  }
  const repeats = ts.isWhileStatement(node)
    ? /^(true|1)$/.test(node.expression.getText()) || !!takeInTest(checker, node)
    : ts.isForStatement(node) && !node.initializer && !node.condition && !node.incrementor;
  return (
    repeats &&
    nodesIn(node).some(
      (part) => ts.isCallExpression(part) && effectIn(checker, part)?.name === 'take',
    )
  );
}

/** A place where a saga is called, or is given to an effect. */
export interface Start {
  readonly saga: Saga;
  readonly call: ts.CallExpression;
}

export function startsIn(finder: SagaFinder, root: ts.Node): Start[] {
  return nodesIn(root)
    .filter(ts.isCallExpression)
    .flatMap((call) => {
      const given = effectIn(finder.checker, call) ? call.arguments.map(unwrap) : [call.expression];
      return given
        .flatMap((part) => (ts.isArrayLiteralExpression(part) ? part.elements : part))
        .flatMap((part) => finder.sagaAt(part) ?? [])
        .map((saga) => ({ saga, call }));
    });
}

export function sagaFilesOf({ workspace }: SagaFinder): ts.SourceFile[] {
  return [...workspace.ownFiles].filter(
    (file) => importsSagaLibrary(file) || /\byield\b/.test(file.text),
  );
}

/** Gives the watchers in some code and in the sagas that it starts. */
export type WatcherSearch = (roots: readonly ts.Node[]) => ts.Node[];

export function createWatcherSearch(finder: SagaFinder): WatcherSearch {
  const known = new Map<ts.Node, { watchers: ts.Node[]; starts: Start[] }>();
  return (roots) => {
    const reached = new Set(roots);
    for (const root of reached) {
      if (!known.has(root)) {
        const watchers = nodesIn(root).filter((node) => isWatcher(finder.checker, node));
        known.set(root, { watchers, starts: startsIn(finder, root) });
      }
      for (const { saga } of known.get(root)!.starts) reached.add(saga);
    }
    return [...new Set([...reached].flatMap((root) => known.get(root)!.watchers))];
  };
}

/** The nearest saga around a node. */
export function sagaAround(finder: SagaFinder, node: ts.Node): Saga | undefined {
  const fn = enclosingFunction(node);
  return !fn || finder.isSaga(fn) ? (fn as Saga | undefined) : sagaAround(finder, fn);
}
