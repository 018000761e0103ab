import { inHandlers } from '../analysis/handlers.ts';
import { globalName } from '../analysis/origins.ts';
import { createRule } from '../create-rule.ts';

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
  create: (context) =>
    inHandlers(context.sourceCode, 'CallExpression', (node) => {
      const timer = globalName(context.sourceCode, node.callee);
      if (timer !== 'setTimeout' && timer !== 'setInterval') return;
      context.report({ node, messageId: 'rawTimer', data: { timer } });
    }),
});
