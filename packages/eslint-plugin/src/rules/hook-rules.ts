import type { TSESTree } from '@typescript-eslint/utils';
import { isInBranch } from '../analysis/branches.ts';
import { frameworkOf } from '../analysis/frameworks.ts';
import { canCallHooks } from '../analysis/hook-hosts.ts';
import { readHook } from '../analysis/hooks.ts';
import { enclosingFunction } from '../analysis/syntax.ts';
import { createRule } from '../create-rule.ts';

export default createRule({
  meta: {
    type: 'problem',
    docs: { description: 'Require hooks to be called where their framework allows it' },
    schema: [],
    messages: {
      outside:
        '`{{hook}}` is called outside a component or hook. Move it into one ' +
        '(`Capitalised` or `useSomething`), or use the runtime directly.',
      conditional:
        '`{{hook}}` is not called exactly once in every render, which React requires. ' +
        'Move it above every branch, loop and early return.',
    },
  },
  defaultOptions: [],
  create(context) {
    const { sourceCode: source, filename } = context;
    const mayHaveReturned = new Set<TSESTree.Node | undefined>();

    return {
      'ReturnStatement:exit'(node) {
        mayHaveReturned.add(enclosingFunction(node));
      },
      CallExpression(node) {
        const hook = readHook(source, node);
        if (!hook) return;
        const data = { hook: hook.name };
        const framework = frameworkOf(source, filename, hook, node);
        if (!canCallHooks({ source, filename, framework }, node)) {
          context.report({ node, messageId: 'outside', data });
        } else if (framework === 'react') {
          if (!isInBranch(node) && !mayHaveReturned.has(enclosingFunction(node))) return;
          context.report({ node, messageId: 'conditional', data });
        }
      },
    };
  },
});
