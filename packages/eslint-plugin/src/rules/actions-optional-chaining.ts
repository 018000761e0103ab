import { ASTUtils, type TSESLint, type TSESTree } from '@typescript-eslint/utils';
import { guardsOf } from '../analysis/guards.ts';
import { contextPath, inHandlers, type Handler } from '../analysis/handlers.ts';
import { trace, type Source } from '../analysis/origins.ts';
import { keyOf, literalText, unwrap } from '../analysis/syntax.ts';
import { createRule } from '../create-rule.ts';

const timingWrappers = new Set(['debounce', 'throttle', 'defer']);

/** Places where a result of `undefined` does as well as an action's `void`. */
const ignoresResult = new Set([
  'ExpressionStatement',
  'ArrowFunctionExpression',
  'ReturnStatement',
  'AwaitExpression',
  'UnaryExpression',
  'LogicalExpression',
  'ConditionalExpression',
  'SequenceExpression',
]);

/** As `contextPath`, but `actions.debounce(ms)` and its like count as `actions` again. */
function pathOf(source: Source, handler: Handler, node: TSESTree.Node): string[] {
  const { root, path } = trace(source, node);
  if (root.type !== 'CallExpression') return contextPath(source, handler, node);
  const [member, wrapper = ''] = contextPath(source, handler, root.callee);
  return member === 'actions' && timingWrappers.has(wrapper) ? ['actions', ...path] : [];
}

/** The name of the action that a node reads. A computed one is given as written: `[kind]`. */
function actionOf(source: Source, handler: Handler, node: TSESTree.Node): string | undefined {
  const value = unwrap(node);
  const isComputed = value.type === 'MemberExpression' && keyOf(value) === undefined;
  const [member, name, ...deeper] = isComputed
    ? [...pathOf(source, handler, value.object), `[${source.getText(value.property)}]`]
    : pathOf(source, handler, value);
  if (member !== 'actions' || name === undefined || deeper.length > 0) return;
  return timingWrappers.has(name) || name in Object.prototype ? undefined : name;
}

function isChecked(source: Source, handler: Handler, call: TSESTree.Node, name: string): boolean {
  function testsAction(test: TSESTree.Node): boolean {
    if (test.type === 'UnaryExpression') return testsAction(test.argument);
    if (test.type !== 'BinaryExpression') return actionOf(source, handler, test) === name;
    if (test.operator !== 'in') return testsAction(test.left) || testsAction(test.right);
    return (literalText(test.left) ?? `[${source.getText(test.left)}]`) === name;
  }
  return guardsOf(call).some(
    ({ test, isTrue }) => (isTrue || test.type === 'BinaryExpression') && testsAction(test),
  );
}

function addChaining(
  source: Source,
  { callee, parent }: TSESTree.CallExpression,
): TSESLint.ReportFixFunction | null {
  const asserted = callee.type === 'TSNonNullExpression' ? callee.expression : callee;
  // A cast may promise a result, which `?.` would make optional.
  if (unwrap(asserted) !== asserted) return null;
  const user = parent.type === 'ChainExpression' ? parent.parent : parent;
  if (!ignoresResult.has(user.type)) return null;

  const opening = source.getTokenAfter(callee, ASTUtils.isNotClosingParenToken)!;
  return (fixer) => [
    ...(asserted === callee ? [] : [fixer.remove(source.getLastToken(callee)!)]),
    fixer.insertTextBefore(opening, '?.'),
  ];
}

export default createRule({
  meta: {
    type: 'problem',
    docs: { description: 'Require `?.` when calling an action' },
    fixable: 'code',
    schema: [],
    messages: {
      optional:
        'The action "{{name}}" is `undefined` while nothing handles it, and this call would ' +
        'throw. Call it with `?.(…)`.',
    },
  },
  defaultOptions: [],
  create(context) {
    const source = context.sourceCode;
    return inHandlers(source, 'CallExpression', (node, handler) => {
      const name = node.optional ? undefined : actionOf(source, handler, node.callee);
      if (name === undefined || isChecked(source, handler, node, name)) return;
      const fix = addChaining(source, node);
      context.report({ node, messageId: 'optional', data: { name }, fix });
    });
  },
});
