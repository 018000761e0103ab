// The runtime skips an event that comes back to its trigger synchronously; Redux Toolkit does not.
import { ts } from 'ts-morph';
import type { Analysis } from '../analysis/analysis.ts';
import { isInside, nodesIn, refusalAt } from '../analysis/syntax.ts';
import { toKebabCase } from '../stub/names.ts';
import { creatorType, lifecycleType } from './action-types.ts';
import type { Listener } from './listener.ts';

function alwaysAwaits(statement: ts.Statement): boolean {
  const value = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations[0]!.initializer
    : ts.isExpressionStatement(statement) && statement.expression;
  return !!value && ts.isAwaitExpression(value);
}

/** The code that may run before the effect first waits, with the file's helpers that it uses. */
function synchronousCode({ references }: Analysis, { effect: { body } }: Listener): ts.Node[] {
  const wait = ts.isBlock(body) ? body.statements.find(alwaysAwaits) : undefined;
  const roots = new Set<ts.Node>(
    wait ? (body as ts.Block).statements.filter(({ pos }) => pos <= wait.pos) : [body],
  );
  for (const root of roots) {
    for (const { node, declaration } of references) {
      if (isInside(node, root)) roots.add(declaration);
    }
  }
  return [...roots].flatMap(nodesIn);
}

function eventsMadeAt(checker: ts.TypeChecker, node: ts.Node): (string | undefined)[] {
  if (ts.isPropertyAssignment(node) && node.name.getText() === 'type') {
    const type = checker.getTypeAtLocation(node.initializer);
    return [type.isStringLiteral() ? type.value : toKebabCase(node.initializer.getText())];
  }
  if (!ts.isCallExpression(node)) return [];
  return [
    creatorType(checker, node.expression) ?? toKebabCase(node.expression.getText()),
    lifecycleType(checker, node.expression, 'pending'),
  ];
}

/** Gives a check that throws for a listener whose dispatches may lead straight back to it. */
export function createCycleCheck(
  analysis: Analysis,
  listeners: readonly Listener[],
): (listener: Listener) => void {
  const successors = new Map(
    listeners.map((listener) => {
      const code = synchronousCode(analysis, listener);
      const events = code.flatMap((node) => eventsMadeAt(analysis.checker, node));
      const isReached = ({ actions }: Listener): boolean =>
        actions.some(({ eventName }) => events.includes(eventName));
      return [listener, listeners.filter(isReached)];
    }),
  );
  return (listener) => {
    const reached = new Set(successors.get(listener));
    for (const step of reached) for (const next of successors.get(step)!) reached.add(next);
    if (!reached.has(listener)) return;
    throw refusalAt(
      listener.call,
      'What the effect dispatches can start it again before it waits, and a runtime skips such ' +
        'a cycle. Write the repetition as a loop, or await before dispatching.',
    );
  };
}
