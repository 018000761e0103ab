// Reads what a package's public entries declare, from its built `.d.ts` files.
import { ok } from 'node:assert';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import type { Package } from '../../tooling/packages.ts';
import { readManifest } from '../manifest.ts';

export interface PublicEntry {
  specifier: string;
  owner: Package;
  file: string;
}

export interface Export {
  name: string;
  typeOnly: boolean;
  symbol: ts.Symbol;
}

export function listPublicEntries(owner: Package): PublicEntry[] {
  const { exports = {} } = readManifest(owner.directory);
  return Object.entries(exports)
    .filter(([subpath]) => !['./internal', './package.json'].includes(subpath))
    .map(([subpath, target]) => {
      const types = typeof target === 'string' ? target.replace(/\.js$/, '.d.ts') : target.types!;
      const file = join(owner.directory, types);
      ok(existsSync(file), `${file} is missing. Run \`pnpm run build\` first.`);
      return { specifier: owner.name + subpath.slice(1), owner, file };
    });
}

export function loadDeclarations(entries: PublicEntry[]): ts.Program {
  return ts.createProgram(
    entries.map(({ file }) => file),
    { module: ts.ModuleKind.ESNext, moduleResolution: ts.ModuleResolutionKind.Bundler, types: [] },
  );
}

export function resolveAlias(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

export function exportsOf(program: ts.Program, { file }: PublicEntry): Export[] {
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(file)!);
  return (module ? checker.getExportsOfModule(module) : []).map((exported) => {
    const symbol = resolveAlias(checker, exported);
    const typeOnly =
      !(symbol.flags & ts.SymbolFlags.Value) ||
      (exported.declarations ?? []).some(ts.isTypeOnlyImportOrExportDeclaration);
    return { name: exported.name, typeOnly, symbol };
  });
}

/** The top-level statements that declare a symbol. A member or a type parameter has none. */
export function statementsOf({ declarations = [] }: ts.Symbol): ts.Node[] {
  return declarations
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter((node) => node.parent && ts.isSourceFile(node.parent));
}

/** The `declare module` and `declare global` blocks, which take effect without being exported. */
export function ambientBlocksOf(program: ts.Program, { file }: PublicEntry): ts.Node[] {
  return program
    .getSourceFile(file)!
    .statements.filter(ts.isModuleDeclaration)
    .filter(
      ({ name, flags }) => ts.isStringLiteral(name) || flags & ts.NodeFlags.GlobalAugmentation,
    );
}

export function descendantsOf(node: ts.Node): ts.Node[] {
  const found = [node];
  for (const parent of found) parent.forEachChild((child) => void found.push(child));
  return found;
}
