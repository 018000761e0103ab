import ts from 'typescript';

/**
 * Whether a type is built on one that is not read, as with `extends Foreign` or
 * `Omit<Foreign, 'id'>`. Such a type seems to lack fields that it really has.
 */
export function isBuiltOnForeignType(checker: ts.TypeChecker, start: ts.Symbol): boolean {
  const pending = new Set<ts.Node>(start.declarations);
  for (const node of pending) {
    if (node.getSourceFile().isDeclarationFile) continue;
    ts.forEachChild(node, (child) => void pending.add(child));
    if (!ts.isTypeReferenceNode(node) && !ts.isExpressionWithTypeArguments(node)) continue;

    const isOperand =
      ts.isHeritageClause(node.parent) ||
      ts.isTypeReferenceNode(node.parent) ||
      ts.isExpressionWithTypeArguments(node.parent) ||
      ts.isTypeOperatorNode(node.parent);
    if (isOperand && checker.getTypeAtLocation(node).flags & ts.TypeFlags.Any) return true;

    const named = checker.getSymbolAtLocation('typeName' in node ? node.typeName : node.expression);
    const isAlias = named && named.flags & ts.SymbolFlags.Alias;
    const symbol = isAlias ? checker.getAliasedSymbol(named) : named;
    symbol?.declarations?.forEach((declaration) => pending.add(declaration));
  }
  return false;
}
