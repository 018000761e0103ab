// A file's top-level statements, and which of them need which.
import { ts } from 'ts-morph';
import type { Analysis } from '../analysis/analysis.ts';
import { isImportBinding, isLookup, referenceAt, type Reference } from '../analysis/references.ts';
import { hasModifier, rootDeclarationOf } from '../analysis/syntax.ts';

export function topStatementOf(node: ts.Node): ts.Statement {
  return ts.findAncestor(node, ({ parent }) => ts.isSourceFile(parent)) as ts.Statement;
}

export function isModuleLevel(declaration: ts.Declaration): boolean {
  const root = rootDeclarationOf(declaration);
  const statement = ts.isVariableDeclaration(root) ? root.parent.parent : root;
  return isImportBinding(root) || ts.isSourceFile(statement.parent);
}

export function isExportedByName(
  { file, checker }: Analysis,
  { node, symbol, declaration }: Reference,
): boolean {
  const { Export, Default } = ts.ModifierFlags;
  if (isImportBinding(declaration)) return false;
  if (hasModifier(declaration, Export)) return !hasModifier(declaration, Default);
  const module = checker.getSymbolAtLocation(file);
  const listed = module && checker.tryGetMemberInModuleExports(node.text, module);
  const specifier = listed?.declarations?.find(ts.isExportSpecifier);
  return (
    !!specifier &&
    !ts.isTypeOnlyExportDeclaration(specifier) &&
    checker.getExportSpecifierLocalTargetSymbol(specifier) === symbol
  );
}

/** Whether it only declares, and only for its own file. */
export function isPrivateDeclaration(statement: ts.Statement): boolean {
  const declares =
    ts.isVariableStatement(statement) ||
    ts.isFunctionDeclaration(statement) ||
    ts.isClassDeclaration(statement) ||
    ts.isEnumDeclaration(statement) ||
    ts.isInterfaceDeclaration(statement) ||
    ts.isTypeAliasDeclaration(statement);
  return declares && !statement.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword);
}

/** What code takes from the top level of its file. `skipped` parts are not looked at. */
function moduleUsesIn(
  checker: ts.TypeChecker,
  root: ts.Node,
  skipped: ReadonlySet<ts.Node> = new Set(),
): Reference[] {
  const uses: Reference[] = [];
  function visit(node: ts.Node): void {
    if (skipped.has(node)) return;
    const reference = isLookup(node) ? referenceAt(checker, node) : undefined;
    if (reference && isModuleLevel(reference.declaration)) uses.push(reference);
    node.forEachChild(visit);
  }
  visit(root);
  return uses;
}

/** `roots` and the top-level statements that they lead to outside `skipped`, each with such a root. */
export function reachedFrom(
  checker: ts.TypeChecker,
  roots: Iterable<ts.Node>,
  skipped?: ReadonlySet<ts.Node>,
  targetOf = (use: Reference): ts.Node | undefined => use.declaration,
): Map<ts.Node, ts.Node> {
  const reached = new Map([...roots].map((root) => [root, root]));
  for (const [node, root] of reached) {
    for (const use of moduleUsesIn(checker, node, skipped)) {
      const target = targetOf(use);
      const statement = target && topStatementOf(target);
      if (statement && !reached.has(statement)) reached.set(statement, root);
    }
  }
  return reached;
}

/** The private declarations that only `removed` code needs, in source order. */
export function neededOnlyBy(
  { checker, file }: Analysis,
  removed: readonly ts.Node[],
): ts.Statement[] {
  const needed = reachedFrom(checker, removed);
  const candidates = new Set(
    file.statements.filter((one) => needed.has(one) && isPrivateDeclaration(one)),
  );
  const others = file.statements.filter((one) => !candidates.has(one));
  const kept = reachedFrom(checker, others, new Set(removed));
  return [...candidates].filter((one) => !kept.has(one));
}
