import type { TSESTree } from '@typescript-eslint/utils';
import { readHook } from '../analysis/hooks.ts';
import { isFunction, lineage, receivingCall } from '../analysis/syntax.ts';
import { createRule } from '../create-rule.ts';

export default createRule({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow calling `useEvent` inside an action handler' },
    schema: [],
    messages: {
      cascade:
        '`{{callee}}` is a hook, and an action handler runs outside rendering. ' +
        'Call it in the component, and call the emitter that it returns here.',
    },
  },
  defaultOptions: [],
  create(context) {
    const source = context.sourceCode;

    function isActionHandler(node: TSESTree.Node): boolean {
      const call = isFunction(node) ? receivingCall(node) : undefined;
      return call !== undefined && readHook(source, call)?.generic === 'useAction';
    }

    return {
      CallExpression(node) {
        const hook = readHook(source, node);
        if (hook?.generic !== 'useEvent' || !lineage(node).some(isActionHandler)) return;
        context.report({ node, messageId: 'cascade', data: { callee: hook.name } });
      },
    };
  },
});
