// A cancelled saga stops at its `yield`. An async function goes on after a plain `await`, and lands
// in `catch`. Its dispatches are dropped by then, so only other work needs a check before it.
import { ts } from 'ts-morph';
import { isAssigned, symbolOf } from '../analysis/origins.ts';
import { enclosingFunction, isInside } from '../analysis/syntax.ts';
import type { Effect } from './effects.ts';
import type { Reading } from './reader.ts';

const QUIET_EFFECTS = ['put', 'select', 'take', 'delay', 'cancelled', 'getContext'];

function isQuietEffect(effect: Effect): boolean {
  const isToChannel = effect.kind === 'put' && effect.call.arguments.length > 1;
  return QUIET_EFFECTS.includes(effect.kind) && !isToChannel;
}

export interface AbortChecks {
  /** Whether what can run after a wait would show. */
  isNeededAfter(site: ts.Node): boolean;
  /** Whether that begins in the wait's own statement, as in `show(yield load())`. */
  isNeededWithin(site: ts.Node, statement: ts.Node): boolean;
  isNeededIn(clause: ts.CatchClause): boolean;
}

function isInLoop(node: ts.Node, roots: readonly ts.Node[]): boolean {
  const found = ts.findAncestor(node, (outer) => {
    if (ts.isIterationStatement(outer, false)) return true;
    return roots.includes(outer) || ts.isFunctionLike(outer) ? 'quit' : false;
  });
  return !!found;
}

/** The work in some code that can be seen from outside, apart from that in `finally` blocks. */
function findWork(
  checker: ts.TypeChecker,
  roots: readonly ts.Node[],
  { sites }: Reading,
): ts.Node[] {
  const work: ts.Node[] = [];
  function changesOuterValue(node: ts.Node): boolean {
    const isPattern = ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node);
    if (!ts.isExpression(node) || isPattern || !isAssigned(node)) return false;
    const declaration = ts.isIdentifier(node) && symbolOf(checker, node)?.valueDeclaration;
    return !declaration || enclosingFunction(declaration) !== enclosingFunction(node);
  }
  /** The arguments of a quiet effect only make an action or a pattern, unless they yield. */
  function visit(node: ts.Node, wasQuiet: boolean): void {
    const isFinally = ts.isTryStatement(node.parent) && node.parent.finallyBlock === node;
    if (ts.isFunctionLike(node) || (isFinally && !roots.includes(node))) return;
    const effect = sites.get(node);
    const isQuiet = effect ? isQuietEffect(effect) : wasQuiet;
    // A clean-up that is registered after an abort runs at once.
    if (ts.isTryStatement(node) && node.finallyBlock) work.push(node.getFirstToken()!);
    if (!isQuiet && ts.isCallLikeExpression(node) && !ts.isBinaryExpression(node)) work.push(node);
    // An assignment happens after its right side.
    if (changesOuterValue(node)) work.push(ts.findAncestor(node, ts.isBinaryExpression) ?? node);
    node.forEachChild((child) => visit(child, isQuiet));
  }
  for (const root of roots) visit(root, false);
  return work;
}

export function planAbortChecks(
  checker: ts.TypeChecker,
  roots: readonly ts.Node[],
  reading: Reading,
): AbortChecks {
  const work = findWork(checker, roots, reading);
  const follows = (node: ts.Node, site: ts.Node): boolean =>
    node.end >= site.end && !isInside(node, site);
  // A `catch` that holds work checks for itself, after a wait in its own `try`.
  const isGuarded = (node: ts.Node, site: ts.Node): boolean => {
    const clause = ts.findAncestor(node, ts.isCatchClause);
    return !!clause && isInside(site, clause.parent.tryBlock);
  };
  const followsAny = (site: ts.Node): boolean =>
    isInLoop(site, roots) || work.some((node) => follows(node, site) && !isGuarded(node, site));
  return {
    isNeededAfter: followsAny,
    isNeededWithin: (site, statement) =>
      work.some((node) => follows(node, site) && isInside(node, statement)),
    isNeededIn: (clause) => followsAny(clause) || work.some((node) => isInside(node, clause)),
  };
}
