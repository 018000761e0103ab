import { isFunction, isMethodCall, literalText, statementsOf, unwrap } from '../analysis/syntax.ts';
import { createRule } from '../create-rule.ts';

export default createRule({
  meta: {
    type: 'suggestion',
    docs: { description: "Prefer an action's channel to a loop over subscribers" },
    schema: [],
    messages: {
      preferChannel:
        'The handler of "{{name}}" looks like a loop over subscribers. Let each of them call ' +
        "`trigger.action('{{name}}').subscribe(…)`.",
    },
  },
  defaultOptions: [],
  create: (context) => ({
    CallExpression(node) {
      const [, port, argument] = node.arguments;
      if (!argument || !isMethodCall(node, 'registerAction')) return;
      const name = literalText(port);
      const handler = unwrap(argument);
      if (name === undefined || !isFunction(handler)) return;
      if (!statementsOf(handler).some(({ type }) => type === 'ForOfStatement')) return;
      context.report({ node, messageId: 'preferChannel', data: { name } });
    },
  }),
});
