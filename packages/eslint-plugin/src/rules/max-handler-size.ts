import { ASTUtils } from '@typescript-eslint/utils';
import { onHandlers } from '../analysis/handlers.ts';
import { statementsOf } from '../analysis/syntax.ts';
import { countsSchema, createRule } from '../create-rule.ts';

export default createRule({
  meta: {
    type: 'suggestion',
    docs: { description: 'Limit the number of top-level statements in a handler' },
    schema: countsSchema('max'),
    messages: {
      tooLarge:
        'This handler has {{count}} statements, and the limit is {{max}}. ' +
        'Move steps into functions, or split the scenario into two triggers.',
    },
  },
  defaultOptions: [{ max: 50 }],
  create: (context, [{ max }]) =>
    onHandlers(context.sourceCode, (handlers) => {
      for (const { node } of handlers.values()) {
        const count = statementsOf(node).length;
        if (count <= max) continue;
        const loc = ASTUtils.getFunctionHeadLocation(node, context.sourceCode);
        context.report({ node, loc, messageId: 'tooLarge', data: { count, max } });
      }
    }),
});
