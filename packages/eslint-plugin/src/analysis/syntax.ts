import { ASTUtils, type TSESTree } from '@typescript-eslint/utils';

export type FunctionNode =
  TSESTree.ArrowFunctionExpression | TSESTree.FunctionDeclaration | TSESTree.FunctionExpression;

type Wrapper =
  | TSESTree.ChainExpression
  | TSESTree.TSAsExpression
  | TSESTree.TSInstantiationExpression
  | TSESTree.TSNonNullExpression
  | TSESTree.TSSatisfiesExpression
  | TSESTree.TSTypeAssertion;

const wrapperTypes = new Set([
  'ChainExpression',
  'TSAsExpression',
  'TSInstantiationExpression',
  'TSNonNullExpression',
  'TSSatisfiesExpression',
  'TSTypeAssertion',
]);

function isWrapper(node: TSESTree.Node): node is Wrapper {
  return wrapperTypes.has(node.type);
}

/** The expression inside `as const`, `satisfies` and the like, which leave its value alone. */
export function unwrap(node: TSESTree.Node): TSESTree.Node {
  return isWrapper(node) ? unwrap(node.expression) : node;
}

/** The reverse of `unwrap`: the node whose parent makes use of the value. */
export function withWrappers(node: TSESTree.Node): TSESTree.Node {
  return node.parent && isWrapper(node.parent) ? withWrappers(node.parent) : node;
}

export function isFunction(node: TSESTree.Node | undefined): node is FunctionNode {
  return ASTUtils.isFunction(node);
}

/** The node and everything around it, innermost first. */
export function lineage(node: TSESTree.Node): TSESTree.Node[] {
  const nodes = [];
  for (let current: TSESTree.Node | undefined = node; current; current = current.parent) {
    nodes.push(current);
  }
  return nodes;
}

export function enclosingFunction(node: TSESTree.Node): FunctionNode | undefined {
  return lineage(node).slice(1).find(isFunction);
}

/** The call that takes the node as an argument. */
export function receivingCall(node: TSESTree.Node): TSESTree.CallExpression | undefined {
  const argument = withWrappers(node);
  const { parent } = argument;
  return parent?.type === 'CallExpression' && parent.callee !== argument ? parent : undefined;
}

/** The text of a string, or of a template without substitutions. */
export function literalText(node: TSESTree.Node | undefined): string | undefined {
  const value = node && unwrap(node);
  if (value?.type === 'Literal' && typeof value.value === 'string') return value.value;
  if (value?.type !== 'TemplateLiteral' || value.expressions.length > 0) return;
  return value.quasis.map((quasi) => quasi.value.cooked).join('');
}

/** The name in `x.name`, `x['name']` or `{ name: … }`, unless it is computed at run time. */
export function keyOf(
  node:
    | TSESTree.MemberExpression
    | TSESTree.MethodDefinition
    | TSESTree.Property
    | TSESTree.PropertyDefinition
    | TSESTree.TSPropertySignature,
): string | undefined {
  const key = node.type === 'MemberExpression' ? node.property : node.key;
  return !node.computed && 'name' in key ? key.name : literalText(key);
}

/** The last name before the parentheses: `memo` for both `memo(…)` and `React.memo(…)`. */
export function calleeName(call: TSESTree.CallExpression): string | undefined {
  const callee = unwrap(call.callee);
  if (callee.type === 'MemberExpression') return keyOf(callee);
  return callee.type === 'Identifier' ? callee.name : undefined;
}

/** Whether the call is `something.name(…)`. */
export function isMethodCall(call: TSESTree.CallExpression, name: string): boolean {
  return unwrap(call.callee).type === 'MemberExpression' && calleeName(call) === name;
}

/** The statements directly in a function. An expression body has none. */
export function statementsOf({ body }: FunctionNode): TSESTree.Statement[] {
  return body.type === 'BlockStatement' ? body.body : [];
}
