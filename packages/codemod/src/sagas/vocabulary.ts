// Knows the saga libraries' exports by where they come from, whatever they are called here.
import { ts } from 'ts-morph';
import { symbolOf, unwrap } from '../analysis/origins.ts';

const EFFECTS_MODULE =
  /^(redux-saga\/(lib\/|es\/)?effects|@redux-saga\/core\/effects|typed-redux-saga(\/macro)?)$/;
const MAIN_MODULE = /^(redux-saga|@redux-saga\/(core|types))$/;
const EFFECTS_FILE = /\/node_modules\/(typed-redux-saga\/|@redux-saga\/core\/.*effects)/;

export const WATCHERS: readonly string[] = [
  'takeEvery',
  'takeLatest',
  'takeLeading',
  'debounce',
  'throttle',
];

function comesFrom(declaration: ts.Node | undefined, module: RegExp): boolean {
  const statement = ts.findAncestor(
    declaration,
    (node) => ts.isImportDeclaration(node) || ts.isExportDeclaration(node),
  );
  const specifier = (statement as ts.ImportDeclaration | undefined)?.moduleSpecifier;
  return !!specifier && module.test((specifier as ts.StringLiteral).text);
}

/** `*` stands for a whole module. */
function exportName(
  checker: ts.TypeChecker,
  node: ts.Node,
  module: RegExp,
  depth = 0,
): string | undefined {
  if (ts.isPropertyAccessExpression(node) || ts.isQualifiedName(node)) {
    const [owner, member] = ts.isQualifiedName(node)
      ? [node.left, node.right]
      : [node.expression, node.name];
    if (exportName(checker, owner, module, depth) === '*') return member.text;
    const isNamespace = symbolOf(checker, owner)?.declarations?.some(ts.isNamespaceImport);
    if (!isNamespace) return undefined;
  } else if (!ts.isIdentifier(node)) return undefined;

  for (let symbol = symbolOf(checker, node); symbol?.declarations?.[0];) {
    const declaration = symbol.declarations[0];
    const isSpecifier = ts.isImportSpecifier(declaration) || ts.isExportSpecifier(declaration);
    if (comesFrom(declaration, module))
      return isSpecifier ? (declaration.propertyName ?? declaration.name).text : '*';
    if (module === EFFECTS_MODULE && EFFECTS_FILE.test(declaration.getSourceFile().fileName))
      return symbol.name;
    // As in `const appSelect: TypedSelect = select`. The depth ends a circle of such names.
    const alias = ts.isVariableDeclaration(declaration) && depth < 5 && declaration.initializer;
    if (alias) return exportName(checker, unwrap(alias), module, depth + 1);
    symbol =
      symbol.flags & ts.SymbolFlags.Alias ? checker.getImmediateAliasedSymbol(symbol) : undefined;
  }
  return undefined;
}

/** For a name of an effect creator, or of a type beside those. */
export function effectNameOf(checker: ts.TypeChecker, node: ts.Node): string | undefined {
  return exportName(checker, node, EFFECTS_MODULE);
}

/** For a name from `redux-saga` itself, such as `eventChannel` or `Task`. */
export function libraryNameOf(checker: ts.TypeChecker, node: ts.Node): string | undefined {
  return exportName(checker, node, MAIN_MODULE);
}

export interface EffectCall {
  readonly name: string;
  readonly call: ts.CallExpression;
}

/** The effect that an expression makes or yields. */
export function effectIn(
  checker: ts.TypeChecker,
  given: ts.Expression | undefined,
): EffectCall | undefined {
  const node = given && unwrap(given);
  if (node && ts.isYieldExpression(node)) return effectIn(checker, node.expression);
  if (!node || !ts.isCallExpression(node)) return undefined;
  const name = effectNameOf(checker, node.expression);
  return name ? { name, call: node } : undefined;
}

export function importsSagaLibrary(file: ts.SourceFile): boolean {
  return file.statements.some(
    (node) => ts.isImportDeclaration(node) && comesFrom(node, EFFECTS_MODULE),
  );
}
