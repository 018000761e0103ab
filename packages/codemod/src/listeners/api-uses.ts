// Finds what an effect takes from the listener API, and refuses what a trigger would do otherwise.
import { ts } from 'ts-morph';
import { callOf } from '../analysis/origins.ts';
import { isLookup, referencesIn, type Reference } from '../analysis/references.ts';
import { enclosingFunction, isInside, nodesIn, refusalAt } from '../analysis/syntax.ts';
import type { ListenerEffect } from './registrations.ts';

export interface ApiUse {
  readonly member: string;
  /** `api.dispatch`, or `dispatch` if it was destructured. */
  readonly node: ts.Expression;
  readonly call: ts.CallExpression | undefined;
  /** The effect, or the task of a fork, which has an API of its own. */
  readonly owner: ListenerEffect;
}

export interface ApiUsage {
  readonly uses: readonly ApiUse[];
  readonly takesLatest: boolean;
  /** The functions that are given to `fork`. */
  readonly tasks: readonly ListenerEffect[];
  /** Statements that the trigger does without. */
  readonly dropped: readonly ts.Node[];
}

const VALUES = ['dispatch', 'getState', 'getOriginalState'];
const WAITS = ['delay', 'pause', 'take', 'condition'];
const SWITCHES = ['subscribe', 'unsubscribe'];
const CALLS = [...WAITS, ...SWITCHES, 'fork', 'throwIfCancelled'];
const BY_HAND = new Map([
  ['extra', 'Import that value, or provide it as a condition.'],
  ['cancel', "Return from the handler, or call the trigger's cancel()."],
  ['unsubscribe', 'Call it by itself, without options, or use disable() on the trigger.'],
  [
    'cancelActiveListeners',
    'Call it as the first statement, or move the test before it to "when".',
  ],
]);
const SPELL_OUT = 'Use its members by name, as in api.dispatch, and pass those to helpers.';

function findUses(
  references: readonly Reference[],
  owner: ListenerEffect,
  parameter: ts.ParameterDeclaration | undefined,
  dropped: ts.Node[],
): ApiUse[] {
  if (!parameter) return [];
  const useOf = (member: string, node: ts.Expression): ApiUse => ({
    member,
    node,
    call: callOf(node),
    owner,
  });
  const nodesFor = (declaration: ts.Node): ts.Identifier[] =>
    references.filter((use) => use.declaration === declaration).map(({ node }) => node);

  const destructured = (pattern: ts.ObjectBindingPattern): ApiUse[] =>
    pattern.elements.flatMap((element) => {
      if (element.dotDotDotToken || !ts.isIdentifier(element.name)) {
        throw refusalAt(element, `This part of the listener API cannot be followed. ${SPELL_OUT}`);
      }
      const member = (element.propertyName ?? element.name).getText();
      return nodesFor(element).map((node) => useOf(member, node));
    });

  if (ts.isObjectBindingPattern(parameter.name)) return destructured(parameter.name);
  return nodesFor(parameter).flatMap((node) => {
    const { parent } = node;
    if (ts.isPropertyAccessExpression(parent)) return useOf(parent.name.text, parent);
    const isOnlyDeclaration =
      ts.isVariableDeclaration(parent) &&
      (parent.parent as ts.VariableDeclarationList).declarations.length === 1;
    if (!isOnlyDeclaration || !ts.isObjectBindingPattern(parent.name)) {
      throw refusalAt(node, `The whole listener API is passed on. ${SPELL_OUT}`);
    }
    dropped.push(parent.parent.parent);
    return destructured(parent.name);
  });
}

function isConvertible({ member, call }: ApiUse): boolean {
  if (VALUES.includes(member) || member === 'signal') return true;
  if (!call || !CALLS.includes(member) || call.arguments.some(ts.isSpreadElement)) return false;
  return (
    !SWITCHES.includes(member) ||
    (call.arguments.length === 0 && ts.isExpressionStatement(call.parent))
  );
}

function taskOf({ node, call }: ApiUse): ListenerEffect {
  const task = call!.arguments[0];
  if (task && (ts.isArrowFunction(task) || ts.isFunctionExpression(task))) return task;
  throw refusalAt(node, 'The task of this fork is not an inline function. Write it in the call.');
}

// Redux Toolkit also aborts when the effect ends, so only uses that end before it are the same.
function refuseOutliving({ member, node, owner }: ApiUse, tasks: readonly ts.Node[]): void {
  const { parent } = node;
  const home = enclosingFunction(node) as ListenerEffect;
  const around = ts.findAncestor(
    node,
    (outer) =>
      outer === home.body ||
      ts.isAwaitExpression(outer) ||
      ts.isReturnStatement(outer) ||
      (ts.isCallExpression(outer) && /^Promise\.(race|any)$/.test(outer.expression.getText())),
  )!;
  const isWaitedFor = around === home.body ? !ts.isBlock(around) : !ts.isCallExpression(around);
  function endsInTime(): boolean {
    if (member !== 'signal') return isWaitedFor || !WAITS.includes(member);
    if (!ts.isPropertyAccessExpression(parent)) return isWaitedFor;
    return ['aborted', 'throwIfAborted'].includes(parent.name.text);
  }
  // A wait for an action ends with its run, so a fork may use the effect's.
  const mayBeInTask = member === 'take' || member === 'condition';
  if (endsInTime() && (home === owner || (mayBeInTask && tasks.includes(home)))) return;
  throw refusalAt(
    node,
    `This use of ${member} may outlive the effect or read the abort reason, and a trigger's signal ` +
      'is not aborted when a run ends. Await it in the effect itself, or write a race by hand.',
  );
}

function refuseInspectedAbort(
  references: readonly Reference[],
  { node, owner, call }: ApiUse,
): void {
  const chained = call && ts.isPropertyAccessExpression(call.parent) && callOf(call.parent);
  const onError = chained && chained.arguments[call.parent.name.text === 'catch' ? 0 : 1];
  const guarded = ts.findAncestor(
    node,
    (outer) =>
      outer === owner ||
      (ts.isTryStatement(outer) && !!outer.catchClause && isInside(node, outer.tryBlock)),
  )!;
  const error =
    (onError && ts.isFunctionLike(onError) && onError.parameters[0]) ||
    (ts.isTryStatement(guarded) && guarded.catchClause!.variableDeclaration);
  const inspection =
    references.find(({ declaration }) => error && isInside(declaration, error))?.node ??
    nodesIn(owner).find((part) => isLookup(part) && part.text === 'TaskAbortError');
  if (!inspection) return;
  throw refusalAt(
    inspection,
    'The effect looks at the error that cancelling throws, which is an AbortError in a trigger. ' +
      'Write the trigger by hand, and test signal.aborted there.',
  );
}

/** A `cancelActiveListeners()` before which the effect does nothing that could be seen. */
function leadingCancel(
  { body }: ListenerEffect,
  uses: readonly ApiUse[],
  dropped: readonly ts.Node[],
): ApiUse | undefined {
  for (const statement of ts.isBlock(body) ? body.statements : []) {
    const use = uses.find(
      ({ call }) => call?.parent === statement && ts.isExpressionStatement(statement),
    );
    if (use?.member === 'cancelActiveListeners') return use;
    if (use?.member !== 'unsubscribe' && !dropped.includes(statement)) break;
  }
  return undefined;
}

export function readApiUsage(checker: ts.TypeChecker, effect: ListenerEffect): ApiUsage {
  const references = referencesIn(checker, effect);
  const dropped: ts.Node[] = [];
  const found = findUses(references, effect, effect.parameters[1], dropped);
  const leading = leadingCancel(effect, found, dropped);
  if (leading) dropped.push(leading.call!.parent);

  const tasks = found.filter(({ member, call }) => member === 'fork' && call).map(taskOf);
  const uses = [
    ...found.filter((use) => use !== leading),
    ...tasks.flatMap((task) => findUses(references, task, task.parameters[0], dropped)),
  ];
  for (const use of uses) {
    const { member, node, owner } = use;
    if (!isConvertible(use)) {
      const fix = BY_HAND.get(member) ?? 'Call it by name, or write this trigger by hand.';
      throw refusalAt(node, `This use of ${member} has no exact equivalent. ${fix}`);
    }
    if (VALUES.includes(member) || SWITCHES.includes(member)) continue;
    refuseOutliving(use, tasks);
    if (leading || owner !== effect) refuseInspectedAbort(references, use);
  }
  return { uses, takesLatest: leading !== undefined, tasks, dropped };
}
