import { ts } from 'ts-morph';
import { nodesIn } from './syntax.ts';

/** A `typeof x` in a type is a `query`: it names a value, but is gone at run time. */
type Usage = 'value' | 'query' | 'type';

/** A use of a name that the source file declares or imports. */
export interface Reference {
  readonly node: ts.Identifier;
  readonly usage: Usage;
  readonly symbol: ts.Symbol;
  readonly declaration: ts.Declaration;
}

export type ImportBinding = ts.ImportClause | ts.NamespaceImport | ts.ImportSpecifier;

export function isImportBinding(node: ts.Node): node is ImportBinding {
  return ts.isImportClause(node) || ts.isNamespaceImport(node) || ts.isImportSpecifier(node);
}

export function importOf(binding: ImportBinding): ts.ImportDeclaration {
  return ts.findAncestor(binding, ts.isImportDeclaration)!;
}

export function specifierOf(declaration: ts.ImportDeclaration): string {
  return (declaration.moduleSpecifier as ts.StringLiteral).text;
}

const NAMING_FIELDS = ['name', 'propertyName', 'label', 'qualifier', 'parameterName'];

/** Whether an identifier is looked up in scope, unlike a property or a declared name. */
export function isLookup(node: ts.Node): node is ts.Identifier {
  if (!ts.isIdentifier(node)) return false;
  const { parent } = node;
  if (ts.isShorthandPropertyAssignment(parent) || ts.isExportSpecifier(parent)) return true;
  if (ts.isQualifiedName(parent)) {
    return parent.left === node && !ts.isImportTypeNode(wholeName(node).parent);
  }
  if (ts.isJsxOpeningLikeElement(parent) || ts.isJsxClosingElement(parent)) {
    return !/^[a-z]/.test(node.text);
  }
  return !NAMING_FIELDS.some((field) => Reflect.get(parent, field) === node);
}

function wholeName(node: ts.Node): ts.Node {
  const { parent } = node;
  return ts.isQualifiedName(parent) || ts.isPropertyAccessExpression(parent)
    ? wholeName(parent)
    : node;
}

function usageOf(node: ts.Identifier): Usage {
  const { parent } = wholeName(node);
  if (ts.isTypeQueryNode(parent)) return 'query';
  const inHeritage = ts.isExpressionWithTypeArguments(parent) && ts.isPartOfTypeNode(parent);
  return ts.isTypeReferenceNode(parent) || inHeritage ? 'type' : 'value';
}

/** Looks a name up as code at `place` would. */
export function lookUp(
  checker: ts.TypeChecker,
  node: ts.Identifier,
  place: ts.Node = node,
): ts.Symbol | undefined {
  const { Type, Namespace, Value } = ts.SymbolFlags;
  const exported = ts.isExportSpecifier(node.parent) || ts.isExportAssignment(node.parent);
  const meaning = usageOf(node) === 'type' ? Type | Namespace : Value;
  return checker.resolveName(node.text, place, exported ? Type | Value : meaning, false);
}

function isInGlobalBlock(node: ts.Node): boolean {
  const isBlock = ({ flags }: ts.Node): boolean => (flags & ts.NodeFlags.GlobalAugmentation) !== 0;
  return ts.findAncestor(node, isBlock) !== undefined;
}

/** What an identifier means at `place`, unless that is a global or unknown. */
export function referenceAt(
  checker: ts.TypeChecker,
  node: ts.Identifier,
  place: ts.Node = node,
): Reference | undefined {
  const symbol = lookUp(checker, node, place);
  const usage = usageOf(node);
  // A constant and a type may share one name, and so one symbol.
  const declaration =
    usage === 'type'
      ? symbol?.declarations?.find((candidate) => !ts.isVariableDeclaration(candidate))
      : (symbol?.valueDeclaration ?? symbol?.declarations?.[0]);
  if (declaration?.getSourceFile() !== place.getSourceFile()) return undefined;
  return isInGlobalBlock(declaration) ? undefined : { node, usage, symbol: symbol!, declaration };
}

export function referencesIn(checker: ts.TypeChecker, root: ts.Node): Reference[] {
  return nodesIn(root)
    .filter(isLookup)
    .flatMap((node) => referenceAt(checker, node) ?? []);
}
