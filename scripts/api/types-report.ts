// The part of a report that gives a package's exports, and every type that they lead to.
import { sep } from 'node:path';
import { format } from 'prettier';
import ts from 'typescript';
import type { Package } from '../../tooling/packages.ts';
import {
  ambientBlocksOf,
  descendantsOf,
  exportsOf,
  resolveAlias,
  statementsOf,
  type Export,
  type PublicEntry,
} from './declarations.ts';

export interface TypesReport {
  text: string;
  /** The declarations in it that use `any`. */
  withAny: string[];
}

/** Where a symbol is imported from, and under which name. */
interface Origin {
  specifier: string;
  name: string;
}

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/** The bundler numbers the names that clash, in an order that depends on its chunks. */
function withoutNumbering(code: string): string {
  return code.replace(/(?<=\w)\$\d+\b/g, '');
}

function print(node: ts.Node): string {
  const code = printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
  return withoutNumbering(code).replace(/^export /, '');
}

function renamed(from: string, to: string): string {
  const [before, after] = [withoutNumbering(from), withoutNumbering(to)];
  return before === after ? after : `${before} as ${after}`;
}

function isThirdParty(symbol: ts.Symbol): boolean {
  const [first] = symbol.declarations ?? [];
  return first?.getSourceFile().fileName.includes('/node_modules/') ?? true;
}

function isDeclaredBy({ directory }: Package, symbol: ts.Symbol): boolean {
  const folder = `${directory.replaceAll(sep, '/')}/`;
  return symbol.declarations?.[0]?.getSourceFile().fileName.startsWith(folder) ?? false;
}

/** The symbols that the other packages' own reports hold. */
function reportedElsewhere(program: ts.Program, others: PublicEntry[]): Map<ts.Symbol, Origin> {
  const origins = new Map<ts.Symbol, Origin>();
  for (const entry of others) {
    for (const { name, symbol } of exportsOf(program, entry)) {
      if (origins.has(symbol) || !isDeclaredBy(entry.owner, symbol)) continue;
      origins.set(symbol, { specifier: entry.specifier, name });
    }
  }
  return origins;
}

/** The import or re-export of a third-party package that brings a name into a file, if any. */
function thirdPartyImport(checker: ts.TypeChecker, local: ts.Symbol): string | undefined {
  const [binding] = local.declarations ?? [];
  const statement = binding && ts.findAncestor(binding, ts.isImportDeclaration);
  if (!statement || !isThirdParty(resolveAlias(checker, local))) return undefined;
  const from = statement.moduleSpecifier.getText();
  if (ts.isImportSpecifier(binding)) {
    const original = (binding.propertyName ?? binding.name).text;
    return `import { ${renamed(original, local.name)} } from ${from};`;
  }
  const prefix = ts.isNamespaceImport(binding) ? '* as ' : '';
  return `import ${prefix}${withoutNumbering(local.name)} from ${from};`;
}

/** Follows the names in declarations until only imports and globals are left. */
function followReferences(
  checker: ts.TypeChecker,
  roots: ts.Node[],
  known: Map<ts.Symbol, Origin>,
) {
  const statements = new Set(roots);
  const imports = new Set<string>();
  for (const statement of statements) {
    for (const name of descendantsOf(statement).filter(ts.isIdentifier)) {
      const local = checker.getSymbolAtLocation(name);
      if (!local) continue;
      const symbol = resolveAlias(checker, local);
      const origin = known.get(symbol);
      if (origin) {
        imports.add(`import { ${renamed(origin.name, name.text)} } from '${origin.specifier}';`);
      } else if (isThirdParty(symbol)) {
        const line = thirdPartyImport(checker, local);
        if (line) imports.add(line);
      } else {
        for (const declaration of statementsOf(symbol)) statements.add(declaration);
      }
    }
  }
  return { imports: [...imports].sort(), statements: [...statements] };
}

function exportLine({ name, typeOnly, symbol }: Export, origin: Origin | undefined): string {
  const names = `{ ${renamed(origin?.name ?? symbol.name, name)} }`;
  const from = origin ? ` from '${origin.specifier}'` : '';
  return `export ${typeOnly ? 'type ' : ''}${names}${from};`;
}

function nameOf(statement: ts.Node): string {
  const named = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations[0]!
    : (statement as ts.DeclarationStatement);
  return withoutNumbering(named.name?.getText() ?? 'default');
}

/** By name. The sort is stable, so overloads keep their order, which is part of the API. */
function sortedBy<Item>(items: Item[], key: (item: Item) => string): Item[] {
  return [...items].sort((a, b) => Number(key(a) > key(b)) - Number(key(a) < key(b)));
}

async function section(title: string, code: string[], separator: string): Promise<string> {
  if (!code.length) return '';
  const style = { parser: 'babel-ts', singleQuote: true, printWidth: 100 };
  return `## ${title}\n\n${await format(code.join(separator), style)}\n`;
}

export async function reportTypes(
  program: ts.Program,
  allEntries: PublicEntry[],
  pkg: Package,
): Promise<TypesReport> {
  const others = allEntries.filter(({ owner }) => owner !== pkg);
  const known = reportedElsewhere(program, others);
  const exported = new Set<ts.Node>();
  let text = '';

  for (const entry of allEntries.filter(({ owner }) => owner === pkg)) {
    const exports = sortedBy(exportsOf(program, entry), ({ name }) => name);
    const blocks = ambientBlocksOf(program, entry);
    const own = exports.filter(({ symbol }) => !known.has(symbol));
    for (const node of [...own.flatMap(({ symbol }) => statementsOf(symbol)), ...blocks]) {
      exported.add(node);
    }
    const lines = [
      ...exports.map((item) => exportLine(item, known.get(item.symbol))),
      ...blocks.map((block) => `declare module ${nameOf(block)};`),
    ];
    text += await section(`Entry ${entry.specifier}`, lines.length ? lines : ['export {};'], '\n');
  }

  const { imports, statements } = followReferences(program.getTypeChecker(), [...exported], known);
  const sorted = sortedBy(statements, nameOf);
  const unexported = sorted.filter((node) => !exported.has(node));
  text += await section(
    'Declarations',
    sorted.filter((node) => exported.has(node)).map(print),
    '\n\n',
  );
  text += await section('Unexported declarations that they use', unexported.map(print), '\n\n');
  text += await section('Imports', imports, '\n');

  const usesAny = (statement: ts.Node): boolean =>
    descendantsOf(statement).some(({ kind }) => kind === ts.SyntaxKind.AnyKeyword);
  return { text, withAny: sorted.filter(usesAny).map(nameOf) };
}
