import type { TSESTree } from '@typescript-eslint/utils';
import { inHandlers, type Handler } from '../analysis/handlers.ts';
import { globalName, variableOf, type Source } from '../analysis/origins.ts';
import { keyOf, lineage, unwrap, withWrappers } from '../analysis/syntax.ts';
import { createRule } from '../create-rule.ts';

/** The variable or member that is given a call's result. */
function holderOf(call: TSESTree.Node): TSESTree.Node | undefined {
  const { parent } = withWrappers(call);
  if (parent?.type === 'VariableDeclarator') return parent.id;
  if (parent?.type === 'AssignmentExpression') return parent.left;
  const passesOn = parent?.type === 'ConditionalExpression' || parent?.type === 'LogicalExpression';
  return passesOn ? holderOf(parent) : undefined;
}

function isSamePlace(source: Source, first: TSESTree.Node, second: TSESTree.Node): boolean {
  const [a, b] = [unwrap(first), unwrap(second)];
  if (a.type === 'MemberExpression' && b.type === 'MemberExpression') {
    const [keyA, keyB] = [a, b].map((member) => keyOf(member) ?? source.getText(member.property));
    return keyA === keyB && isSamePlace(source, a.object, b.object);
  }
  if (a.type !== 'Identifier' || b.type !== 'Identifier') return false;
  return a.name === b.name && variableOf(source, a.name, a) === variableOf(source, b.name, b);
}

export default createRule({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow `setTimeout` and `setInterval` in a handler' },
    schema: [],
    messages: {
      rawTimer:
        "`{{timer}}` goes on after the trigger is cancelled, and ignores the runtime's clock. " +
        'Use `await sleep(ms)` or `actions.defer(ms)`.',
    },
  },
  defaultOptions: [],
  create(context) {
    const source = context.sourceCode;
    const clearings: TSESTree.CallExpression[] = [];

    function isCleared(timer: TSESTree.CallExpression, handler: Handler): boolean {
      const holder = holderOf(timer);
      const clearsIt = ({ arguments: [id] }: TSESTree.CallExpression): boolean =>
        !!holder && !!id && lineage(id).includes(handler.node) && isSamePlace(source, holder, id);
      return clearings.some(clearsIt) || (!!handler.outer && isCleared(timer, handler.outer));
    }

    return {
      ...inHandlers(source, 'CallExpression', (node, handler) => {
        const timer = globalName(source, node.callee);
        if (timer !== 'setTimeout' && timer !== 'setInterval') return;
        if (isCleared(node, handler)) return;
        context.report({ node, messageId: 'rawTimer', data: { timer } });
      }),
      'CallExpression[arguments.length=1]'(node: TSESTree.CallExpression) {
        const name = globalName(source, node.callee);
        if (name === 'clearTimeout' || name === 'clearInterval') clearings.push(node);
      },
    };
  },
});
