import { ts } from 'ts-morph';
import { usesClassicJsx, type Analysis } from '../analysis/analysis.ts';
import { movedText, rebase, specifierFor, type Move } from '../moving/move.ts';
import { isImportBinding, type Reference } from '../analysis/references.ts';
import {
  containsJsx,
  enclosingFunction,
  hasModifier,
  isInside,
  namesIn,
  nodesIn,
  refusalAt,
} from '../analysis/syntax.ts';
import { triggerImports } from '../moving/trigger-imports.ts';
import { TriggerScope } from '../moving/trigger-scope.ts';
import { importLine, stringLiteral } from '../stub/text.ts';
import { stateOf } from './module-state.ts';

/** What a new file imports or repeats, so that moved code means what it did in the source file. */
export class ModuleScope {
  readonly #analysis: Analysis;
  readonly #move: Move;
  readonly #scope: TriggerScope;
  /** The source file's exports that are needed, and whether at run time. */
  readonly #exports = new Map<string, boolean>();
  readonly #repeated = new Map<ts.Declaration, string>();

  constructor(analysis: Analysis, move: Move) {
    this.#analysis = analysis;
    this.#move = move;
    this.#scope = new TriggerScope(analysis, move);
  }

  /** Provides each name that `code` takes from outside `owner`, or throws a `CodemodError`. */
  provideFor(code: ts.Node, owner: ts.Node = code): void {
    for (const reference of this.#analysis.references) {
      const { node, declaration } = reference;
      if (isInside(node, code) && (declaration === owner || !isInside(declaration, owner))) {
        this.#provide(reference, owner);
      }
    }
    if (usesClassicJsx(this.#analysis) && containsJsx(nodesIn(code))) {
      const react = this.#analysis.checker.resolveName('React', code, ts.SymbolFlags.Value, true);
      const binding = react?.declarations?.find(isImportBinding);
      if (binding) this.#scope.imports.set(binding, true);
    }
  }

  /** Prefers a name that the project exports, such as `RootState`, to the type spelt out. */
  typeText(type: ts.Type, place: ts.Node): string {
    return this.#exportedName(type) ?? this.#scope.typeText(type, place);
  }

  imports(): string[] {
    const { sourceSpecifier, style } = this.#move;
    const names = [...this.#exports].map(([name, isValue]) => (isValue ? name : `type ${name}`));
    const clause = [...this.#exports.values()].includes(true)
      ? `{ ${names.join(', ')} }`
      : `type { ${[...this.#exports.keys()].join(', ')} }`;
    for (const name of this.#exports.keys()) this.#scope.typeImports.delete(name);
    const own = importLine(clause, rebase(sourceSpecifier, this.#move), style);
    return [
      ...triggerImports(this.#analysis, this.#scope, this.#move),
      ...(names.length > 0 ? [own] : []),
    ];
  }

  declarations(): string[] {
    const isImported = (declaration: ts.Declaration): boolean =>
      this.#exports.has(ts.getNameOfDeclaration(declaration)!.getText());
    return [...new Map([...this.#scope.copies, ...this.#repeated])]
      .filter(([declaration]) => !isImported(declaration))
      .sort(([a], [b]) => a.pos - b.pos)
      .map(([, text]) => text);
  }

  #isExportedByName(declaration: ts.Declaration): boolean {
    const { Export, Default } = ts.ModifierFlags;
    if (hasModifier(declaration, Export)) return !hasModifier(declaration, Default);
    const isListed = ({ node: { parent }, declaration: target }: Reference): boolean =>
      target === declaration &&
      ts.isExportSpecifier(parent) &&
      !parent.propertyName &&
      !ts.isTypeOnlyExportDeclaration(parent);
    return !isImportBinding(declaration) && this.#analysis.references.some(isListed);
  }

  #provide(reference: Reference, owner: ts.Node): void {
    const { node, declaration, usage } = reference;
    if (this.#repeated.has(declaration)) return;
    if (enclosingFunction(declaration) || declaration === owner) {
      const cause = `"${node.text}" belongs to a function, where a trigger cannot reach it.`;
      throw refusalAt(node, `${cause} Move it to module level, or provide it as a condition.`);
    }
    const { Ambient } = ts.ModifierFlags;
    if (this.#isExportedByName(declaration)) {
      this.#exports.set(node.text, usage === 'value' || !!this.#exports.get(node.text));
    } else if (
      usage !== 'value' ||
      isImportBinding(declaration) ||
      hasModifier(declaration, Ambient)
    ) {
      this.#scope.provide(reference);
    } else {
      this.#repeat(reference, owner);
    }
  }

  #repeat({ node, declaration, symbol }: Reference, owner: ts.Node): void {
    const state = stateOf(this.#analysis, declaration);
    // State may move only if it leaves no user behind, as a helper that is repeated would be.
    const isPrivate =
      !this.#repeated.has(owner as ts.Declaration) &&
      this.#analysis.references.every(
        (use) => use.declaration !== declaration || isInside(use.node, owner),
      );
    if (state === 'unknown' || (state === 'own' && !isPrivate)) {
      throw refusalAt(
        node,
        `"${node.text}" is not exported, and a copy would not share its state. ` +
          'Export it, or move it to a file of its own; keep a variable that changes in an object.',
      );
    }
    const isVariable = ts.isVariableDeclaration(declaration);
    for (const part of isVariable ? [declaration] : symbol.declarations!) {
      const text = movedText(part, this.#move).replace(/^export\s+default\s+/, '');
      const keyword = isVariable && declaration.parent.getFirstToken()!.getText();
      this.#repeated.set(part, keyword ? `${keyword} ${text}${this.#move.style.semicolon}` : text);
      this.provideFor(part);
    }
  }

  #exportedName(type: ts.Type): string | undefined {
    const { checker, program, file: sourceFile } = this.#analysis;
    if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return undefined;
    const isNameOfType = (node: ts.Node): node is ts.TypeAliasDeclaration =>
      ts.isTypeAliasDeclaration(node) &&
      hasModifier(node, ts.ModifierFlags.Export) &&
      !checker.isArrayType(type) &&
      checker.getTypeAtLocation(node.name) === type;
    const alias = program
      .getSourceFiles()
      .filter((file) => !file.isDeclarationFile && !program.isSourceFileFromExternalLibrary(file))
      .flatMap((file) => file.statements.filter(isNameOfType))[0];
    if (!alias) return undefined;

    const name = alias.name.text;
    const home = alias.getSourceFile();
    if (home === sourceFile) {
      this.#exports.set(name, !!this.#exports.get(name));
      return name;
    }
    const local = checker.resolveName(name, sourceFile, ts.SymbolFlags.Type, true);
    const binding = local?.declarations?.find(isImportBinding);
    const specifier = specifierFor(this.#analysis, home.fileName);
    if (binding && checker.getDeclaredTypeOfSymbol(local!) === type) {
      this.#scope.imports.set(binding, !!this.#scope.imports.get(binding));
    } else if (!namesIn(sourceFile).has(name)) {
      this.#scope.typeImports.set(name, specifier);
    } else {
      return `import(${stringLiteral(rebase(specifier, this.#move), this.#move.style)}).${name}`;
    }
    return name;
  }
}
