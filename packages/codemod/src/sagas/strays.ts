// Refuses the uses of effects, sagas, tasks and channels that a converted effect does not account for.
import { ts } from 'ts-morph';
import { callOf, chainFrom, originOf, symbolOf } from '../analysis/origins.ts';
import { isImportBinding, referenceAt, type Reference } from '../analysis/references.ts';
import { enclosingFunction, refusalAt } from '../analysis/syntax.ts';
import { isExportedByName, isModuleLevel } from '../redux/module-level.ts';
import type { Effect } from './effects.ts';
import { memberChainFrom, type SagaFinder } from './saga-finder.ts';
import { holdsTask, makersOf, usesOf } from './variables.ts';
import { effectIn, effectNameOf, WATCHERS } from './vocabulary.ts';

const TASK_MEMBERS = /^(isCancelled|isAborted|toPromise)$/;

export const SHARE_A_PROMISE =
  'Sagas and triggers cannot share a task. Share a promise in its place, from a file of its own.';

/** Another file's sagas may be left, and would not know what to do with a trigger's fork. */
export function refuseSharedTask(
  { checker, workspace }: SagaFinder,
  site: ts.Node,
  effect: Effect,
): void {
  const { parent } = site;
  const isStored =
    (effect.kind === 'fork' || effect.kind === 'spawn') && ts.isBinaryExpression(parent);
  let place = isStored
    ? parent.left
    : effect.kind === 'join' || effect.kind === 'cancel'
      ? effect.call.arguments[0]
      : undefined;
  while (place && (ts.isPropertyAccessExpression(place) || ts.isElementAccessExpression(place)))
    place = place.expression;
  const holder = place && ts.isIdentifier(place) && referenceAt(checker, place);
  if (
    holder &&
    (isImportBinding(holder.declaration) || isExportedByName(workspace.analysisOf(site), holder))
  ) {
    throw refusalAt(
      site,
      `Other files can reach this task through "${holder.node.text}". ${SHARE_A_PROMISE}`,
    );
  }
}

/** A closed inbox fails a take, where a channel ends the saga. So only its one taker may close it. */
function isClosedByTaker(checker: ts.TypeChecker, { node, declaration }: Reference): boolean {
  const isOwn = (use: ts.Identifier): boolean =>
    chainFrom(use) !== use ||
    (enclosingFunction(use) === enclosingFunction(declaration) &&
      !WATCHERS.includes(effectIn(checker, use.parent as ts.Expression)?.name ?? ''));
  return chainFrom(node).getText().endsWith('.close') && usesOf(checker, declaration).every(isOwn);
}

function isInFinally(node: ts.Node): boolean {
  const found = ts.findAncestor(node, (part) =>
    ts.isFunctionLike(part)
      ? 'quit'
      : ts.isTryStatement(part.parent) && part.parent.finallyBlock === part,
  );
  return !!found;
}

/** The code of a private name is read in its turn, which gives a more exact reason. */
export function refuseStrayName(
  finder: SagaFinder,
  reference: Reference,
  isPrivate: boolean,
): void {
  const { node, usage } = reference;
  if (usage !== 'value') return;
  const { checker } = finder;
  const chain = chainFrom(node);
  if (effectNameOf(checker, node)) {
    throw refusalAt(
      node,
      `This ${chain.getText()} is not yielded where it is made. Write it after a yield, or delete it.`,
    );
  }
  const value = memberChainFrom(node);
  const saga = finder.sagaAt(value) ?? finder.sagaAt(chain) ?? finder.sagaAt(node);
  const isShared = !isPrivate && isModuleLevel(reference.declaration);
  if (
    saga ? finder.hasEffects(saga) || !callOf(chain) : isShared && finder.behind(value).length > 0
  ) {
    const cause = `"${value.getText()}" is or holds a saga or an effect, and is used as a value.`;
    throw refusalAt(node, `${cause} Yield a saga's call, or give the saga to an effect by name.`);
  }
  const isInbox =
    effectIn(checker, originOf(checker, node) as ts.Expression)?.name === 'actionChannel';
  if (isInbox && !isClosedByTaker(checker, reference)) {
    throw refusalAt(
      node,
      'An action channel becomes an inbox, which can only be taken from and flushed. Do that where it is made.',
    );
  }
}

export function refuseTaskMember(checker: ts.TypeChecker, node: ts.Node): void {
  if (!ts.isPropertyAccessExpression(node) || !callOf(node)) return;
  const member = node.name.text;
  const makers = /^(result|error|isRunning)$/.test(member)
    ? makersOf(checker, node.expression)
    : [];
  const isOfTask =
    member === 'isRunning'
      ? makers.length === 0 || makers.some((maker) => maker !== 'fork')
      : makers.length > 0 && holdsTask(checker, node.expression);
  if (!TASK_MEMBERS.test(member) && !isOfTask) return;
  throw refusalAt(
    node,
    `A fork has join() and cancel(), but no ${node.name.text}(). Join it, or keep that in a variable.`,
  );
}

/** A saga that joins a cancelled task is cancelled too, and an async function gets an error. */
export function refuseJoinedCancel(checker: ts.TypeChecker, effect: Effect): void {
  const task = effect.kind === 'join' && effect.call.arguments[0];
  const declaration = task && ts.isIdentifier(task) && symbolOf(checker, task)?.valueDeclaration;
  if (!declaration) return;
  const isCancelled = usesOf(checker, declaration).some(
    (use) =>
      (chainFrom(use).getText().endsWith('.cancel') ||
        effectIn(checker, use.parent as ts.Expression)?.name === 'cancel') &&
      !isInFinally(use),
  );
  if (isCancelled)
    throw refusalAt(
      task,
      'This task is both joined and cancelled, which would cancel the saga that joins. Race the join.',
    );
}
