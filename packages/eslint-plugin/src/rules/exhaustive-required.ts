import { onTriggers } from '../analysis/triggers.ts';
import { createRule } from '../create-rule.ts';

export default createRule({
  meta: {
    type: 'suggestion',
    docs: { description: 'Require every config to state its required conditions' },
    schema: [],
    messages: {
      missing:
        'This config has no `required`. List the conditions that the handler cannot do without, ' +
        'or write `required: []`.',
    },
  },
  defaultOptions: [],
  create: (context) =>
    onTriggers(context.sourceCode, ({ form, fields, call }) => {
      if (form === 'builder' || fields.isOpen || fields.values.has('required')) return;
      context.report({ node: call.arguments[0]!, messageId: 'missing' });
    }),
});
