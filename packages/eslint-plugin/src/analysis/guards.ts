import type { TSESTree } from '@typescript-eslint/utils';
import { enclosingFunction, lineage } from './syntax.ts';

/** A test whose outcome is known at some place in the code. */
export interface Guard {
  test: TSESTree.Node;
  isTrue: boolean;
}

const jumps = new Set(['ReturnStatement', 'ThrowStatement', 'ContinueStatement', 'BreakStatement']);

/** The statement itself, or the last one of a block. */
export function lastStatement(node: TSESTree.Statement): TSESTree.Statement {
  return (node.type === 'BlockStatement' && node.body.at(-1)) || node;
}

function split(test: TSESTree.Node, isTrue: boolean): Guard[] {
  if (test.type === 'UnaryExpression' && test.operator === '!') {
    return split(test.argument, !isTrue);
  }
  if (test.type === 'LogicalExpression' && test.operator === (isTrue ? '&&' : '||')) {
    return [...split(test.left, isTrue), ...split(test.right, isTrue)];
  }
  return [{ test, isTrue }];
}

function exitsBefore(node: TSESTree.Node, statements: TSESTree.Statement[]): Guard[] {
  return statements.flatMap((earlier) => {
    if (earlier.type !== 'IfStatement' || earlier.range[1] > node.range[0]) return [];
    return jumps.has(lastStatement(earlier.consequent).type) ? split(earlier.test, false) : [];
  });
}

function guardsFromParent(node: TSESTree.Node): Guard[] {
  const { parent } = node;
  switch (parent?.type) {
    case 'IfStatement':
    case 'ConditionalExpression':
      return node === parent.test ? [] : split(parent.test, node === parent.consequent);
    case 'LogicalExpression':
      if (node === parent.left || parent.operator === '??') return [];
      return split(parent.left, parent.operator === '&&');
    case 'WhileStatement':
      return node === parent.body ? split(parent.test, true) : [];
    case 'BlockStatement':
      return exitsBefore(node, parent.body);
    case 'SwitchCase':
      return exitsBefore(node, parent.consequent);
    default:
      return [];
  }
}

/** What the tests and early exits on the way to a node have settled. */
export function guardsOf(node: TSESTree.Node): Guard[] {
  return lineage(node).flatMap(guardsFromParent);
}

/** The guards that the compiler narrows a property by: it forgets them in a nested function. */
export function narrowingGuardsOf(node: TSESTree.Node): Guard[] {
  return guardsOf(node).filter(({ test }) => enclosingFunction(test) === enclosingFunction(node));
}
