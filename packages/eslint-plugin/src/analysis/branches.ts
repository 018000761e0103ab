import type { TSESTree } from '@typescript-eslint/utils';
import { lastStatement } from './guards.ts';
import { isFunction, lineage } from './syntax.ts';

function maySkip(node: TSESTree.Node): boolean {
  const { parent } = node;
  switch (parent?.type) {
    case 'IfStatement': {
      if (node === parent.test) return false;
      // A render that throws is never committed, so it cannot upset the order of hooks.
      const other = node === parent.consequent ? parent.alternate : parent.consequent;
      return !other || lastStatement(other).type !== 'ThrowStatement';
    }
    case 'ConditionalExpression':
      return node !== parent.test;
    case 'LogicalExpression':
    case 'AssignmentPattern':
      return node === parent.right;
    case 'AssignmentExpression':
      return node === parent.right && ['&&=', '||=', '??='].includes(parent.operator);
    case 'ForStatement':
      return node !== parent.init;
    case 'ForInStatement':
    case 'ForOfStatement':
      return node !== parent.right;
    case 'CallExpression':
      return parent.optional && node !== parent.callee;
    case 'WhileStatement':
    case 'DoWhileStatement':
    case 'SwitchCase':
    case 'CatchClause':
      return true;
    default:
      return false;
  }
}

/** Whether a branch or loop lets a node run more or less often than its function does. */
export function isInBranch(node: TSESTree.Node): boolean {
  const nodes = lineage(node);
  return nodes.slice(0, nodes.findIndex(isFunction)).some(maySkip);
}
