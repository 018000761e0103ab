// Where a value comes from, as far as the code says without being run.
import { ts } from 'ts-morph';

function isWrapper(node: ts.Node): node is ts.ParenthesizedExpression {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node)
  );
}

/** Without parentheses and casts. */
export function unwrap(node: ts.Expression): ts.Expression {
  return isWrapper(node) ? unwrap(node.expression) : node;
}

/** With the parentheses and casts around it. */
export function wrapped(node: ts.Node): ts.Node {
  return isWrapper(node.parent) ? wrapped(node.parent) : node;
}

/** `a.b.c`, for its `a`. */
export function chainFrom(node: ts.Expression): ts.Expression {
  const { parent } = node;
  const isMember = ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent);
  return isMember && parent.expression === node ? chainFrom(parent) : node;
}

/** The call in which a node is what is called. */
export function callOf(node: ts.Node): ts.CallExpression | undefined {
  const { parent } = node;
  return ts.isCallExpression(parent) && parent.expression === node ? parent : undefined;
}

export function isAssigned(node: ts.Node): boolean {
  const { parent } = node;
  const { FirstAssignment, LastAssignment, PlusPlusToken, MinusMinusToken } = ts.SyntaxKind;
  if (ts.isBinaryExpression(parent)) {
    const { kind } = parent.operatorToken;
    return parent.left === node && kind >= FirstAssignment && kind <= LastAssignment;
  }
  if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent)) {
    return parent.operator === PlusPlusToken || parent.operator === MinusMinusToken;
  }
  if (ts.isForOfStatement(parent) || ts.isForInStatement(parent)) {
    return parent.initializer === node;
  }
  if (ts.isPropertyAssignment(parent) && parent.name === node) return false;
  const passesOn = [
    ts.isParenthesizedExpression,
    ts.isNonNullExpression,
    ts.isAsExpression,
    ts.isArrayLiteralExpression,
    ts.isObjectLiteralExpression,
    ts.isPropertyAssignment,
    ts.isShorthandPropertyAssignment,
    ts.isSpreadElement,
    ts.isSpreadAssignment,
  ].some((test) => test(parent));
  return ts.isDeleteExpression(parent) || (passesOn && isAssigned(parent));
}

export function symbolOf(checker: ts.TypeChecker, node: ts.Node): ts.Symbol | undefined {
  return ts.isShorthandPropertyAssignment(node.parent)
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(node);
}

function valueOf(checker: ts.TypeChecker, given: ts.Symbol | undefined): ts.Node | undefined {
  const symbol =
    given && given.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(given) : given;
  const implementation = symbol?.declarations?.find(
    (node) => ts.isFunctionLike(node) && 'body' in node && node.body,
  );
  const node = implementation ?? symbol?.valueDeclaration;
  if (!node || implementation) return node;
  if (ts.isShorthandPropertyAssignment(node)) return node.name;
  if (ts.isPropertyAssignment(node)) return node.initializer;
  if (ts.isExportAssignment(node)) return node.expression;
  if (!(ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const)) return undefined;
  if (!ts.isBindingElement(node)) return (node as ts.VariableDeclaration).initializer;
  const key = (node.propertyName ?? node.name).getText();
  return valueOf(checker, checker.getTypeAtLocation(node.parent).getProperty(key));
}

/** Follows constants, imports and members of objects to the code that made a value. */
export function originOf(checker: ts.TypeChecker, start: ts.Expression): ts.Node {
  const seen = new Set<ts.Node>();
  let node: ts.Node = unwrap(start);
  while (!seen.has(node) && (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node))) {
    seen.add(node);
    node = unwrap((valueOf(checker, symbolOf(checker, node)) ?? node) as ts.Expression);
  }
  return node;
}
