import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction, isMethodCall, literalText, statementsOf, unwrap } from '../analysis/syntax.ts';
import { createRule } from '../create-rule.ts';

/** The variable that a getter does nothing but return. */
function returnedVariable(getter: TSESTree.Node): string | undefined {
  if (!isFunction(getter)) return;
  const [first] = statementsOf(getter);
  const value = unwrap((first?.type === 'ReturnStatement' && first.argument) || getter.body);
  return value.type === 'Identifier' && value.name !== 'undefined' ? value.name : undefined;
}

export default createRule({
  meta: {
    type: 'suggestion',
    docs: { description: 'Prefer an inline condition to a getter that returns a variable' },
    schema: [],
    messages: {
      preferConditions:
        'The getter of "{{name}}" only returns `{{binding}}`. Declare it in the trigger\'s ' +
        "`conditions`, and change it with `setCondition('{{name}}', value)`.",
    },
  },
  defaultOptions: [],
  create: (context) => ({
    CallExpression(node) {
      const [, port, getter] = node.arguments;
      if (!getter || !isMethodCall(node, 'registerCondition')) return;
      const name = literalText(port);
      const binding = returnedVariable(unwrap(getter));
      if (name === undefined || binding === undefined) return;
      context.report({ node, messageId: 'preferConditions', data: { name, binding } });
    },
  }),
});
