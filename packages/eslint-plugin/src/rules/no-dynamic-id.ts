import { literalText } from '../analysis/syntax.ts';
import { onTriggers } from '../analysis/triggers.ts';
import { createRule } from '../create-rule.ts';

export default createRule({
  meta: {
    type: 'problem',
    docs: { description: "Require a trigger's id to be a literal" },
    schema: [],
    messages: {
      dynamic:
        "This trigger's id is not a literal, so tools cannot read it and a changing id would " +
        'add a second trigger. Write a string here.',
    },
  },
  defaultOptions: [],
  create: (context) =>
    onTriggers(context.sourceCode, ({ fields }) => {
      const id = fields.values.get('id');
      if (id && literalText(id) === undefined) context.report({ node: id, messageId: 'dynamic' });
    }),
});
