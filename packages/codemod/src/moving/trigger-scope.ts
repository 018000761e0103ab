import { ts } from 'ts-morph';
import { indentAt, reindent } from '../files/indentation.ts';
import type { Analysis } from '../analysis/analysis.ts';
import { movedText, type Move } from './move.ts';
import { printType } from './print-type.ts';
import { isImportBinding, type ImportBinding, type Reference } from '../analysis/references.ts';
import { hasModifier, isInside, namesIn, refusalAt } from '../analysis/syntax.ts';

/** What the trigger file must import or declare for the moved code to mean what it did. */
export class TriggerScope {
  /** The source file's imports that are needed, and whether at run time. */
  readonly imports = new Map<ImportBinding, boolean>();
  /** Further type imports: from each name to a specifier that works in the source file. */
  readonly typeImports = new Map<string, string>();
  /** The source file's declarations that are repeated, with their text. */
  readonly copies = new Map<ts.Declaration, string>();
  readonly typeParameters = new Set<ts.TypeParameterDeclaration>();
  readonly #analysis: Analysis;
  readonly #move: Move;
  readonly #sourceNames: ReadonlySet<string>;

  constructor(analysis: Analysis, move: Move) {
    this.#analysis = analysis;
    this.#move = move;
    this.#sourceNames = namesIn(analysis.file);
  }

  /** Provides a name by an import or a declaration, as opposed to the payload. */
  provide(reference: Reference): void {
    const { declaration, usage, node } = reference;
    if (isImportBinding(declaration)) {
      this.imports.set(declaration, usage === 'value' || !!this.imports.get(declaration));
    } else if (ts.isTypeParameterDeclaration(declaration)) {
      if (this.typeParameters.has(declaration)) return;
      this.typeParameters.add(declaration);
      this.#provideFor(declaration);
    } else if (ts.isClassDeclaration(declaration) || ts.isModuleDeclaration(declaration)) {
      this.#importFromSource(declaration, node.text);
    } else {
      for (const part of this.#partsOf(reference)) {
        if (this.copies.has(part)) continue;
        // Marked first, as a type may refer to itself.
        this.copies.set(part, '');
        this.copies.set(part, this.#copy(part, reference));
      }
    }
  }

  /** Writes a type as the trigger file can, and provides the names in it. */
  typeText(type: ts.Type, place: ts.Node, origin?: ts.Node, mayDerive = true): string {
    return printType(this.#analysis, type, place, origin, mayDerive, {
      move: this.#move,
      provide: (reference) => this.provide(reference),
      importType: (name, specifier) => {
        const known = this.typeImports.get(name);
        if (known ? known !== specifier : this.#sourceNames.has(name)) return false;
        this.typeImports.set(name, specifier);
        return true;
      },
    });
  }

  #partsOf({ symbol, declaration }: Reference): ts.Declaration[] {
    // Interfaces merge, and a declared function may have overloads.
    const isAmbient = hasModifier(declaration, ts.ModifierFlags.Ambient);
    return isAmbient || ts.isInterfaceDeclaration(declaration)
      ? symbol.declarations!.filter(({ kind }) => kind === declaration.kind)
      : [declaration];
  }

  #provideFor(root: ts.Node): void {
    for (const reference of this.#analysis.references) {
      if (isInside(reference.node, root) && !isInside(reference.declaration, root)) {
        this.provide(reference);
      }
    }
  }

  /** A class cannot be repeated, as its private members tie it to one declaration. */
  #importFromSource(declaration: ts.Declaration, name: string): void {
    const { Export, Default } = ts.ModifierFlags;
    if (!hasModifier(declaration, Export) || hasModifier(declaration, Default)) {
      const fix = 'Export it by name, or move it to a file of its own.';
      throw refusalAt(declaration, `The trigger needs the type of "${name}". ${fix}`);
    }
    this.typeImports.set(name, this.#move.sourceSpecifier);
  }

  // Repeating a type keeps the trigger from importing the file that imports it.
  #copy(declaration: ts.Declaration, { node, symbol }: Reference): string {
    const { source, checker } = this.#analysis;
    const isAmbient = hasModifier(declaration, ts.ModifierFlags.Ambient);
    const isEnum = ts.isEnumDeclaration(declaration);
    const isType = ts.isInterfaceDeclaration(declaration) || ts.isTypeAliasDeclaration(declaration);
    if (!isType && !isEnum && !isAmbient) {
      const type = this.typeText(checker.getTypeOfSymbol(symbol), declaration, declaration);
      return `declare const ${node.text}: ${type}${source.style.semicolon}`;
    }

    this.#provideFor(declaration);
    const text = movedText(declaration, this.#move).replace(/^export\s+(default\s+)?/, '');
    if (ts.isVariableDeclaration(declaration)) {
      const keyword = declaration.parent.getFirstToken()!.getText();
      return `declare ${keyword} ${text}${source.style.semicolon}`;
    }
    const indent = indentAt(source.text, declaration.getStart());
    // Enums of one name and the same members are one type to the compiler.
    return (isEnum && !isAmbient ? 'declare ' : '') + reindent(text, indent, '', source);
  }
}
