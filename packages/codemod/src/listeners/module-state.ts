import { ts } from 'ts-morph';
import type { Analysis } from '../analysis/analysis.ts';

/** What a second copy of a declaration would not share: nothing, its own data, or who knows. */
export type State = 'none' | 'own' | 'unknown';

function worst(states: readonly State[]): State {
  return (['unknown', 'own'] as const).find((state) => states.includes(state)) ?? 'none';
}

function stateOfValue(node: ts.Node): State {
  if (
    ts.isAsExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isParenthesizedExpression(node)
  ) {
    return stateOfValue(node.expression);
  }
  if (ts.isPrefixUnaryExpression(node)) return stateOfValue(node.operand);
  if (ts.isBinaryExpression(node)) return worst([node.left, node.right].map(stateOfValue));
  if (ts.isPropertyAssignment(node)) return stateOfValue(node.initializer);
  if (ts.isArrayLiteralExpression(node)) return worst(['own', ...node.elements.map(stateOfValue)]);
  if (ts.isObjectLiteralExpression(node)) {
    return worst(['own', ...node.properties.map(stateOfValue)]);
  }
  if (ts.isNewExpression(node) && /^(Weak)?(Map|Set)$/.test(node.expression.getText())) {
    return worst(['own', ...(node.arguments ?? []).map(stateOfValue)]);
  }
  // Actions are matched by their type, so two creators of one type are as good as one.
  if (ts.isCallExpression(node) && node.expression.getText() === 'createAction') {
    return worst(node.arguments.map(stateOfValue));
  }
  if (ts.isRegularExpressionLiteral(node)) return /[gy]\w*$/.test(node.text) ? 'own' : 'none';
  const isConstant =
    ts.isLiteralExpression(node) || /^(true|false|null|undefined)$/.test(node.getText());
  return isConstant || ts.isFunctionLike(node) ? 'none' : 'unknown';
}

export function stateOf({ references }: Analysis, declaration: ts.Declaration): State {
  // A function can be given properties, which a copy would lack.
  const isExtended = references.some(({ node: { parent }, declaration: target }) => {
    const outer = parent.parent;
    const isWrite = ts.isBinaryExpression(outer) && outer.operatorToken.getText() === '=';
    return target === declaration && isWrite && outer.left === parent;
  });
  if (ts.isFunctionDeclaration(declaration) || ts.isEnumDeclaration(declaration)) {
    return isExtended ? 'unknown' : 'none';
  }
  if (!ts.isVariableDeclaration(declaration)) return 'unknown';
  const { initializer, parent } = declaration;
  return worst([
    parent.flags & ts.NodeFlags.Const && !isExtended ? 'none' : 'own',
    initializer ? stateOfValue(initializer) : 'own',
  ]);
}
