// What a variable holds, as far as its assignments say.
import { ts } from 'ts-morph';
import { chainFrom, isAssigned, symbolOf, unwrap } from '../analysis/origins.ts';
import { referencesIn } from '../analysis/references.ts';
import { effectIn } from './vocabulary.ts';

export function usesOf(checker: ts.TypeChecker, declaration: ts.Node): ts.Identifier[] {
  const scope = ts.findAncestor(declaration, ts.isFunctionLike) ?? declaration.getSourceFile();
  return referencesIn(checker, scope)
    .filter((use) => use.declaration === declaration)
    .map(({ node }) => node);
}

/** The effects whose results a variable is given. */
export function makersOf(checker: ts.TypeChecker, variable: ts.Expression): string[] {
  const declaration = symbolOf(checker, variable)?.valueDeclaration;
  if (!declaration || !ts.isVariableDeclaration(declaration)) return [];
  const assigned = usesOf(checker, declaration)
    .filter(isAssigned)
    .map(({ parent }) => (parent as ts.BinaryExpression).right);
  return [declaration.initializer, ...assigned].flatMap(
    (value) => effectIn(checker, value)?.name ?? [],
  );
}

export function holdsTask(checker: ts.TypeChecker, variable: ts.Expression): boolean {
  return makersOf(checker, variable).some((maker) => maker === 'fork' || maker === 'spawn');
}

/** Whether `isRunning` is called on the variable that a node declares or assigns to. */
export function isAskedIfRunning(checker: ts.TypeChecker, holder: ts.Node): boolean {
  const declaration = ts.isBinaryExpression(holder)
    ? symbolOf(checker, holder.left)?.valueDeclaration
    : holder;
  if (!declaration || !ts.isVariableDeclaration(declaration)) return false;
  return usesOf(checker, declaration).some((use) => /\bisRunning$/.test(chainFrom(use).getText()));
}

/** Whether a value is the same each time that it is worked out. */
export function isStable(checker: ts.TypeChecker, given: ts.Expression): boolean {
  const node = unwrap(given);
  if (ts.isPropertyAccessExpression(node)) return isStable(checker, node.expression);
  if (!ts.isIdentifier(node))
    return ts.isLiteralExpression(node) || /^(true|false|null)$/.test(node.getText());
  const declaration = symbolOf(checker, node)?.valueDeclaration;
  return (
    !declaration ||
    !!(ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) ||
    !usesOf(checker, declaration).some(isAssigned)
  );
}
