import { ts } from 'ts-morph';
import type { Analysis } from '../analysis/analysis.ts';
import { isImportBinding, type Reference } from '../analysis/references.ts';
import { commentedEndOf, enclosingFunction, hasModifier, isInside } from '../analysis/syntax.ts';
import { insertion, type Edit } from '../moving/edits.ts';
import type { Move } from '../moving/move.ts';
import { TriggerScope } from '../moving/trigger-scope.ts';
import { terminator, type Style } from '../stub/text.ts';
import type { Effect } from './effects.ts';
import { passagesOf, passageText } from './passages.ts';

/** Whether another file passes on all that this one exports, where a new name could clash. */
function isExportedWhole({ compiler, source }: Analysis): boolean {
  return compiler.ownFiles.some(({ fileName, statements }) =>
    statements
      .filter(ts.isExportDeclaration)
      .flatMap(({ exportClause, moduleSpecifier }) => (exportClause ? [] : (moduleSpecifier ?? [])))
      .filter(ts.isStringLiteral)
      .some(({ text }) => compiler.resolveImport(text, fileName) === source.path),
  );
}

/** Exports a declaration's type, and no value: the module stays the same at run time. */
function typeExport(node: ts.Declaration, style: Style): Edit | undefined {
  if (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) {
    return insertion(node.getStart(), 'export ');
  }
  if (!ts.isClassDeclaration(node) && !ts.isEnumDeclaration(node)) return undefined;
  const { text } = node.getSourceFile();
  const end = commentedEndOf(node);
  const ending = terminator(text.slice(end), style);
  return insertion(end, `${style.eol}export type { ${node.name!.text} }${ending}`);
}

/** The scope of an effect's trigger. The source file is edited too, so little is copied from it. */
export class EffectScope extends TriggerScope {
  /** The source file's statements that move into the trigger file. */
  readonly companions: readonly ts.Statement[];
  /** The edits by which the source file exports its types. */
  readonly newExports = new Map<ts.Declaration, Edit>();
  /** Changes to the effect's body, by positions in the source file. */
  readonly bodyEdits: Edit[] = [];
  readonly #analysis: Analysis;
  readonly #effect: Effect;
  readonly #move: Move;

  constructor(analysis: Analysis, effect: Effect, move: Move, companions: readonly ts.Statement[]) {
    super(analysis, move);
    this.companions = companions;
    this.#analysis = analysis;
    this.#effect = effect;
    this.#move = move;
    for (const reference of analysis.references) {
      if (this.isCompanion(reference.node)) this.provide(reference);
    }
  }

  isCompanion(node: ts.Node): boolean {
    return this.companions.some((statement) => isInside(node, statement));
  }

  override provide(reference: Reference): void {
    if (this.isCompanion(reference.declaration)) return;
    if (!this.#canImport(reference)) return super.provide(reference);
    this.typeImports.set(reference.node.text, this.#move.sourceSpecifier);
  }

  /** A value of the component may be generic, so its type is written in place of a `typeof`. */
  provideForBody(reference: Reference): void {
    const { node, usage, symbol, declaration } = reference;
    const query = node.parent;
    const isPlainQuery = usage === 'query' && ts.isTypeQueryNode(query) && !query.typeArguments;
    const isReplaced =
      isPlainQuery && enclosingFunction(declaration) && isInside(query, this.#effect.fn.body);
    if (!isReplaced) return this.provide(reference);
    const type = this.typeText(this.#analysis.checker.getTypeOfSymbol(symbol), query, declaration);
    const isOperand = ts.isTypeNode(query.parent) && !ts.isTypeReferenceNode(query.parent);
    const text = isOperand ? `(${type})` : type;
    this.bodyEdits.push({ start: query.getStart(), end: query.end, text });
  }

  typeParametersInOrder(): ts.TypeParameterDeclaration[] {
    return [...this.typeParameters].sort((a, b) => a.pos - b.pos);
  }

  /** The trigger file's copied and moved declarations, in the source file's order. */
  declarations(): string[] {
    const copied = [...this.copies].map(([{ pos }, text]) => ({ start: pos, text }));
    const moved = passagesOf(this.companions).map((passage) => ({
      start: passage.start,
      text: passageText(passage, this.#analysis.source, this.#move),
    }));
    return [...copied, ...moved].sort((a, b) => a.start - b.start).map(({ text }) => text);
  }

  /** An `import type` is gone at run time, so it makes no cycle. Exports the type if need be. */
  #canImport({ node, symbol, usage, declaration }: Reference): boolean {
    if (usage === 'value' || isImportBinding(declaration) || enclosingFunction(declaration)) {
      return false;
    }
    const { checker, file } = this.#analysis;
    const module = checker.getSymbolAtLocation(file);
    const exported = module && checker.tryGetMemberInModuleExports(node.text, module);
    const isAlias = exported && exported.flags & ts.SymbolFlags.Alias;
    const target = isAlias ? checker.getAliasedSymbol(exported) : exported;
    if (target) return target.declarations?.includes(declaration) ?? false;

    const { Export, Ambient } = ts.ModifierFlags;
    const isPrivate = declaration.parent === file && !hasModifier(declaration, Export | Ambient);
    if (!isPrivate || !module || !this.#effect.owner || isExportedWhole(this.#analysis)) {
      return false;
    }
    for (const part of symbol.declarations!.filter(({ kind }) => kind === declaration.kind)) {
      const edit = typeExport(part, this.#move.style);
      if (!edit) return false;
      this.newExports.set(part, edit);
    }
    return true;
  }
}
