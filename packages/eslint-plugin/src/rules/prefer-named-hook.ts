import type { TSESTree } from '@typescript-eslint/utils';
import { readHook } from '../analysis/hooks.ts';
import { literalText } from '../analysis/syntax.ts';
import { countsSchema, createRule } from '../create-rule.ts';

const portHooks = new Set(['useEvent', 'useCondition', 'useAction']);

function namedHookFor(generic: string, port: string): string | undefined {
  const words = port.split(/[-:]/).map((word) => word.charAt(0).toUpperCase() + word.slice(1));
  const name = generic.replace('use', () => `use${words.join('')}`);
  // A port such as `todos/add` has no name that could be called.
  return port && /^[\p{ID_Continue}$]+$/u.test(name) ? name : undefined;
}

export default createRule({
  meta: {
    type: 'suggestion',
    docs: { description: 'Prefer named hooks in a file that uses many ports' },
    schema: countsSchema('threshold'),
    messages: {
      prefer:
        'Use `{{suggestion}}` from `createNamedHooks` in place of `{{generic}}`: this file has ' +
        '{{count}} such calls, and the threshold is {{threshold}}.',
    },
  },
  defaultOptions: [{ threshold: 4 }],
  create(context, [{ threshold }]) {
    const calls: { node: TSESTree.Node; generic: string; suggestion: string }[] = [];
    return {
      CallExpression(node) {
        const port = literalText(node.arguments[1]);
        if (port === undefined) return;
        const generic = readHook(context.sourceCode, node)?.name ?? '';
        const suggestion = portHooks.has(generic) && namedHookFor(generic, port);
        if (suggestion) calls.push({ node, generic, suggestion });
      },
      'Program:exit'() {
        const count = calls.length;
        if (count < threshold) return;
        for (const { node, ...names } of calls) {
          context.report({ node, messageId: 'prefer', data: { ...names, count, threshold } });
        }
      },
    };
  },
});
