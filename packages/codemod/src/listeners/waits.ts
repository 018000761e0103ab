// A listener's `take` gives `[action, state, originalState]` or `null`, and `condition` a boolean.
import { ts } from 'ts-morph';
import { wrapped } from '../analysis/origins.ts';
import { referencesIn } from '../analysis/references.ts';
import type { NewModule } from '../redux/new-module.ts';
import type { ApiUse } from './api-uses.ts';
import { onTimeout, takeWithStates } from './helpers.ts';

interface Words {
  text(node: ts.Node): string;
  /** The context's `take`, and the context itself. */
  take(): string;
  context(): string;
}

function isTested(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isConditionalExpression(parent)) return parent.condition === node;
  if (!ts.isBinaryExpression(parent))
    return ts.isIfStatement(parent) || ts.isPrefixUnaryExpression(parent);
  const operator = parent.operatorToken.getText();
  return /^[!=]==?$/.test(operator) || (operator === '&&' && parent.left === node);
}

/** Whether nothing but the action is read from the list that a `take` gave. */
function readsOnlyAction(checker: ts.TypeChecker, list: ts.Node, owner: ts.Node): boolean {
  const node = wrapped(list);
  const { parent } = node;
  if (ts.isElementAccessExpression(parent)) return parent.argumentExpression.getText() === '0';
  if (!ts.isVariableDeclaration(parent)) return ts.isExpressionStatement(parent) || isTested(node);
  if (ts.isArrayBindingPattern(parent.name)) {
    return parent.name.elements.length < 2 && !parent.name.getText().includes('...');
  }
  const uses = referencesIn(checker, owner).filter(({ declaration }) => declaration === parent);
  return (
    ts.isIdentifier(parent.name) && uses.every((use) => readsOnlyAction(checker, use.node, owner))
  );
}

export function writeWaitForAction(
  module: NewModule,
  { member, call, owner }: ApiUse,
  words: Words,
): string {
  const [predicate, timeout] = call!.arguments.map(words.text);
  const { parent } = call!;
  const result = ts.isAwaitExpression(parent) ? parent : undefined;
  const isList = member === 'take';
  const missed =
    timeout && `${module.helper('onTimeout', onTimeout)}(${isList ? 'null' : 'false'})`;

  if (isList && !(result && readsOnlyAction(module.analysis.checker, result, owner))) {
    const given = [words.context(), predicate, timeout].filter(Boolean).join(', ');
    return `${module.helper('takeWithStates', takeWithStates)}(${given})${missed ? `.catch(${missed})` : ''}`;
  }
  const wait = `${words.take()}(${predicate}${timeout ? `, { timeout: ${timeout} }` : ''})`;
  if (result && ts.isExpressionStatement(result.parent))
    return missed ? `${wait}.catch(${missed})` : wait;
  const onAction = isList
    ? `(action) => [action]${module.isTyped ? ' as const' : ''}`
    : '() => true';
  return `${wait}.then(${onAction}${missed ? `, ${missed}` : ''})`;
}
