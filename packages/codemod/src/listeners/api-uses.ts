// Finds what an effect takes from the listener API, and refuses what a trigger would do otherwise.
import { ts } from 'ts-morph';
import type { Analysis } from '../analysis/analysis.ts';
import { isLookup } from '../analysis/references.ts';
import { enclosingFunction, isInside, nodesIn, refusalAt } from '../analysis/syntax.ts';
import type { ListenerEffect } from './registrations.ts';

export interface ApiUse {
  readonly member: string;
  /** `api.dispatch`, or `dispatch` if it was destructured. */
  readonly node: ts.Expression;
  readonly call: ts.CallExpression | undefined;
}

export interface ApiUsage {
  readonly uses: readonly ApiUse[];
  readonly takesLatest: boolean;
  /** Statements that the trigger does without. */
  readonly dropped: readonly ts.Node[];
}

const CONVERTED = ['dispatch', 'getState', 'delay', 'signal', 'throwIfCancelled'];
const BY_HAND = new Map([
  ['take', 'Use waitFor(type), which gives the payload and rejects on a timeout.'],
  ['condition', 'Use waitFor(type, { filter }), or fire on a change of state with fromStore.'],
  ['fork', 'Fire an event for a second trigger, and stop that one with cancelOn.'],
  ['getOriginalState', 'Put the previous value in the payload, or remember it between runs.'],
  ['extra', 'Import that value, or provide it as a condition.'],
  ['pause', 'Await the promise, then call signal.throwIfAborted().'],
  ['cancel', "Return from the handler, or call the trigger's cancel()."],
  ['unsubscribe', "Use concurrency: 'exhaust' to ignore actions during a run, or disable()."],
  ['subscribe', "Use concurrency: 'exhaust' to ignore actions during a run, or enable()."],
  [
    'cancelActiveListeners',
    'Call it as the first statement, or move the test before it to "when".',
  ],
]);
const SPELL_OUT = 'Use its members by name, as in api.dispatch, and pass those to helpers.';

function useOf(member: string, node: ts.Expression): ApiUse {
  const { parent } = node;
  const isCalled = ts.isCallExpression(parent) && parent.expression === node;
  return { member, node, call: isCalled ? parent : undefined };
}

function findUses({ references }: Analysis, parameter: ts.ParameterDeclaration) {
  const dropped: ts.Node[] = [];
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

  const uses = ts.isObjectBindingPattern(parameter.name)
    ? destructured(parameter.name)
    : nodesFor(parameter).flatMap((node) => {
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
  return { uses, dropped };
}

/** The nearest `catch` that a throw at `node` reaches inside the effect. */
export function catchAround(node: ts.Node, effect: ListenerEffect): ts.CatchClause | undefined {
  return nodesIn(effect)
    .filter(ts.isTryStatement)
    .filter(({ tryBlock, catchClause }) => catchClause && isInside(node, tryBlock))
    .at(-1)?.catchClause;
}

// Redux Toolkit also aborts when the effect ends, so only uses that end before it are the same.
function refuseOutliving({ member, node, call }: ApiUse, effect: ListenerEffect): void {
  const { parent } = node;
  const isAwaited = (ancestor: ts.Node): boolean =>
    ts.isAwaitExpression(ancestor) || ts.isReturnStatement(ancestor);
  const waiting = ts.findAncestor(node, isAwaited);
  const race = ts.findAncestor(
    node,
    (outer) =>
      ts.isCallExpression(outer) && /^Promise\.(race|any)$/.test(outer.expression.getText()),
  );
  const isWaitedFor = waiting !== undefined && enclosingFunction(waiting) === effect && !race;
  function endsInTime(): boolean {
    if (member !== 'signal') return call !== undefined && (member !== 'delay' || isWaitedFor);
    if (!ts.isPropertyAccessExpression(parent)) return isWaitedFor;
    return ['aborted', 'throwIfAborted'].includes(parent.name.text);
  }
  if (endsInTime() && enclosingFunction(node) === effect) return;
  throw refusalAt(
    node,
    `This use of ${member} may outlive the effect or read the abort reason, and a trigger's ` +
      'signal is not aborted when a run ends. Await it in the effect itself, or clean up in finally.',
  );
}

function refuseInspectedAbort({ references }: Analysis, use: ApiUse, effect: ListenerEffect): void {
  const error = catchAround(use.node, effect)?.variableDeclaration;
  const inspection =
    references.find(({ declaration }) => error && isInside(declaration, error))?.node ??
    nodesIn(effect).find((node) => isLookup(node) && node.text === 'TaskAbortError');
  if (!inspection) return;
  throw refusalAt(
    inspection,
    'The effect looks at the error that cancelling throws, which is an AbortError in a trigger. ' +
      'Write the trigger by hand, and test signal.aborted there.',
  );
}

export function readApiUsage(analysis: Analysis, effect: ListenerEffect): ApiUsage {
  const [, parameter] = effect.parameters;
  if (!parameter) return { uses: [], takesLatest: false, dropped: [] };
  const found = findUses(analysis, parameter);
  const statements = ts.isBlock(effect.body) ? effect.body.statements : [];
  const first = statements.find((statement) => !found.dropped.includes(statement));
  const leading = found.uses.find(
    ({ member, call }) =>
      member === 'cancelActiveListeners' &&
      call !== undefined &&
      call.parent === first &&
      ts.isExpressionStatement(first),
  );

  const uses = found.uses.filter((use) => use !== leading);
  const unconverted = uses.find(({ member }) => !CONVERTED.includes(member));
  if (unconverted) {
    const { member, node } = unconverted;
    const fix = BY_HAND.get(member) ?? 'Write this trigger by hand.';
    throw refusalAt(node, `This use of ${member} has no exact equivalent. ${fix}`);
  }
  for (const use of uses.filter(({ member }) => member !== 'dispatch' && member !== 'getState')) {
    refuseOutliving(use, effect);
    if (leading) refuseInspectedAbort(analysis, use, effect);
  }
  const dropped = leading ? [...found.dropped, first!] : found.dropped;
  return { uses, takesLatest: leading !== undefined, dropped };
}
