import { resolve } from 'node:path';
import { ts } from 'ts-morph';
import type { Analysis } from '../analysis/analysis.ts';
import { importOf, isImportBinding, specifierOf } from '../analysis/references.ts';
import { freeName } from '../analysis/syntax.ts';
import { rebase, specifierFor, type Move } from '../moving/move.ts';
import type { Replace } from '../moving/rewrite.ts';
import type { PackagePrefix } from '../stub/specifiers.ts';
import { stringLiteral } from '../stub/text.ts';
import { headerOf } from './comments.ts';
import { ImportList, isRelative, mergeImports, wrapImport } from './import-list.ts';
import { ModuleScope, type Piece } from './module-scope.ts';
import { restyle } from './snippets.ts';
import type { NamedType } from './store-types.ts';

export interface ModuleText {
  readonly analysis: Analysis;
  readonly path: string;
  readonly prefix: PackagePrefix;
  /** With the source file's byte order mark. */
  readonly content: string;
  /** The code that the text at an offset stands for. The mark is not counted. */
  originAt(offset: number): ts.Node | undefined;
}

export interface NewModuleOptions {
  /** The names in the moved code, which new ones must not hide. */
  readonly taken: ReadonlySet<string>;
  /** The type arguments of `bindRedux`. */
  bindingTypes(): string[];
  readonly replaceAnywhere?: Replace;
}

/** A function that a new file may need beside the moved code. It returns a snippet. */
export type Helper = (module: NewModule, name: string) => string;

/** A file of Redux triggers, or of their tasks, in the making. */
export class NewModule {
  readonly analysis: Analysis;
  readonly move: Move;
  readonly scope: ModuleScope;
  readonly isTyped: boolean;
  readonly #options: NewModuleOptions;
  readonly #taken: Set<string>;
  readonly #imports = new ImportList();
  readonly #names = new Map<unknown, string>();
  readonly #aliases = new Map<string, () => string>();
  readonly #helpers = new Map<Helper, string>();
  readonly #functions: Piece[] = [];
  readonly #triggers: Piece[] = [];

  constructor(analysis: Analysis, move: Move, options: NewModuleOptions) {
    this.analysis = analysis;
    this.move = move;
    this.scope = new ModuleScope(analysis, move, this.#imports, options.replaceAnywhere);
    this.isTyped = analysis.source.language === 'ts';
    this.#options = options;
    this.#taken = new Set(options.taken);
  }

  /** A name that hides nothing. One `key` always gets the same. */
  name(preferred: string, key: unknown = preferred): string {
    if (!this.#names.has(key)) {
      const name = freeName(this.#taken, preferred);
      this.#taken.add(name);
      this.#names.set(key, name);
    }
    return this.#names.get(key)!;
  }

  quoted(text: string): string {
    return stringLiteral(text, this.move.style);
  }

  /** Imports from a package, as the source file does if it does, and gives the local name. */
  fromPackage(specifier: string, name: string, isType = false): string {
    const known = this.analysis.references.find(
      ({ node, declaration, usage }) =>
        node.text === name &&
        (usage === 'type') === isType &&
        ts.isImportSpecifier(declaration) &&
        !declaration.propertyName &&
        specifierOf(importOf(declaration)) === specifier,
    );
    return known
      ? this.scope.text(known.node)
      : this.#imports.add(specifier, name, { as: this.name(name), isType });
  }

  fromTriggery(entry: 'core' | 'core/flow' | 'redux/source', name: string, isType = false): string {
    return this.#imports.add(this.move.prefix + entry, name, { as: this.name(name), isType });
  }

  flow(name: 'all' | 'cleanUp' | 'fork' | 'listen' | 'race'): string {
    return this.fromTriggery('core/flow', name);
  }

  fromFile(path: string, name: string, as: string, isType = false): string {
    const specifier = rebase(specifierFor(this.analysis, path), this.move);
    return this.#imports.add(specifier, name, { as, isType });
  }

  /** Imports one of the project's types: as the source file does, if it does. */
  typeName({ name }: NamedType): string {
    const { checker, file, references } = this.analysis;
    const meant = checker.getSymbolAtLocation(name);
    const known = references.find(
      ({ node, symbol, declaration }) =>
        node.text === name.text &&
        (isImportBinding(declaration)
          ? checker.getAliasedSymbol(symbol) === meant
          : declaration === name.parent),
    );
    if (known) return this.scope.text(known.node);
    const home = name.getSourceFile();
    const local = home === file ? name.text : this.name(name.text);
    return this.fromFile(resolve(home.fileName), name.text, local, true);
  }

  /** The result of `bindRedux`. It holds only types, so each file can have its own. */
  binding(): string {
    return this.name('redux');
  }

  /** Declares `type <name> = <definition>` once. */
  alias(preferred: string, definition: () => string): string {
    const name = this.name(preferred);
    this.#aliases.set(name, definition);
    return name;
  }

  /** The type of a task's context, with these ports. Empty in JavaScript. */
  contextType(ports?: string): string {
    if (!this.isTyped) return '';
    const generic = this.fromTriggery('redux/source', 'ReduxCtx', true);
    const rest = ports ? `, ${ports}` : '';
    return this.alias(
      ports ? 'PortsCtx' : 'Ctx',
      () => `${generic}<${this.#bindingType()}${rest}>`,
    );
  }

  /** Adds a helper once, and gives its name. */
  helper(preferred: string, helper: Helper): string {
    const name = this.name(preferred, helper);
    if (!this.#helpers.has(helper))
      this.#helpers.set(helper, restyle(helper(this, name), this.analysis.source));
    return name;
  }

  addFunction(origin: ts.Node, text: string): void {
    this.#functions.push({ origin, text });
  }

  /** Triggers come after all that their fields may use. */
  addTrigger(origin: ts.Node, text: string): void {
    this.#triggers.push({ origin, text });
  }

  finish(): ModuleText {
    const { analysis, move } = this;
    const { eol } = move.style;
    const declarations = [...this.scope.copies(), ...this.#functions].sort(
      (a, b) => a.origin.pos - b.origin.pos,
    );
    const pieces = [...declarations, ...this.#triggers];
    const setUp = this.#setUpLines();
    const blocks = [this.#importLines(), setUp].filter((lines) => lines.length > 0);

    let text =
      headerOf(analysis.file) + blocks.map((lines) => lines.join(eol) + eol + eol).join('');
    const ends = pieces.map((piece) => (text += piece.text + eol + eol).length);
    const start = ends[0]! - pieces[0]!.text.length - 2 * eol.length;
    text += [...this.#helpers.values()].map((helper) => helper + eol + eol).join('');
    return {
      analysis,
      path: move.triggerPath,
      prefix: move.prefix,
      content: analysis.source.bom + text.slice(0, -eol.length),
      originAt: (offset) =>
        offset < start ? undefined : pieces[ends.findIndex((end) => offset < end)]?.origin,
    };
  }

  #typeArguments(): string {
    const types = this.isTyped ? this.#options.bindingTypes() : [];
    return types.length > 0 ? `<${types.join(', ')}>` : '';
  }

  #bindingType(): string {
    if (this.#triggers.length > 0) return `typeof ${this.binding()}`;
    return this.fromTriggery('redux/source', 'ReduxBinding', true) + this.#typeArguments();
  }

  #setUpLines(): string[] {
    const lines = [...this.#aliases].map(([name, definition]) => `type ${name} = ${definition()}`);
    if (this.#triggers.length > 0) {
      const bind = this.fromTriggery('redux/source', 'bindRedux');
      lines.unshift(`const ${this.binding()} = ${bind}${this.#typeArguments()}()`);
    }
    return lines.map((line) => line + this.move.style.semicolon);
  }

  #importLines(): string[] {
    const { style } = this.move;
    return mergeImports([
      ...this.#imports.lines(style, (specifier) => !isRelative(specifier)),
      ...this.scope.importLines(),
      ...this.#imports.lines(style, isRelative),
    ]).map((line) => wrapImport(line, style));
  }
}
