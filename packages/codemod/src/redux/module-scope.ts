import { ts } from 'ts-morph';
import { usesClassicJsx, type Analysis } from '../analysis/analysis.ts';
import { isAssigned } from '../analysis/origins.ts';
import {
  isImportBinding,
  isLookup,
  referenceAt,
  type ImportBinding,
  type Reference,
} from '../analysis/references.ts';
import { containsJsx, hasModifier, refusalAt, rootDeclarationOf } from '../analysis/syntax.ts';
import { rebase, type Move } from '../moving/move.ts';
import { rewrite, rewriteWithin, type Replace } from '../moving/rewrite.ts';
import { triggerImports } from '../moving/trigger-imports.ts';
import { stringLiteral } from '../stub/text.ts';
import { commentsAbove } from './comments.ts';
import type { ImportList } from './import-list.ts';
import { isExportedByName, isModuleLevel, topStatementOf } from './module-level.ts';

/** A top-level part of a new file. */
export interface Piece {
  /** The code that it stands for. Pieces keep the order of their origins. */
  readonly origin: ts.Node;
  readonly text: string;
}

function isLoadedPath(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isLiteralTypeNode(parent)) return ts.isImportTypeNode(parent.parent);
  return (
    ts.isCallExpression(parent) &&
    parent.arguments[0] === node &&
    /^(import|require)$/.test(parent.expression.getText())
  );
}

/** Moves code to a new file, which imports or repeats what the code took from its old one. */
export class ModuleScope {
  /** Each private declaration that is repeated, with its first use. */
  readonly copied = new Map<ts.Declaration, Reference>();
  readonly #analysis: Analysis;
  readonly #move: Move;
  readonly #added: ImportList;
  readonly #replaceAnywhere: Replace | undefined;
  /** The source file's imports that are needed, and whether at run time. */
  readonly #imports = new Map<ImportBinding, boolean>();

  /** `replaceAnywhere` also applies to the declarations that are repeated. */
  constructor(analysis: Analysis, move: Move, added: ImportList, replaceAnywhere?: Replace) {
    this.#analysis = analysis;
    this.#move = move;
    this.#added = added;
    this.#replaceAnywhere = replaceAnywhere;
  }

  /** A node's text for the new file. Each name that stays in it is provided. */
  text(node: ts.Node, replace?: Replace): string {
    return rewrite(node, this.#moving(replace));
  }

  /** The same, without asking `replace` about the node itself. */
  textWithin(node: ts.Node, replace: Replace): string {
    return rewriteWithin(node, this.#moving(replace));
  }

  /** The repeated declarations. Ask for them last, and for the imports after them. */
  copies(): Piece[] {
    const texts = new Map<ts.Declaration, string>();
    // Writing one can add more, which this loop then reaches.
    for (const [declaration, { symbol }] of this.copied) {
      const root = rootDeclarationOf(declaration);
      const parts = ts.isVariableDeclaration(root)
        ? [root]
        : symbol.declarations!.filter(({ kind }) => kind === root.kind);
      for (const part of parts) texts.set(part, this.text(part));
    }
    return [...texts].map(([origin, text]) => ({ origin, text: this.#asStatement(origin, text) }));
  }

  importLines(): string[] {
    return triggerImports(
      this.#analysis,
      { imports: this.#imports, typeImports: new Map() },
      this.#move,
    );
  }

  #moving(replace: Replace | undefined): Replace {
    return (node) => replace?.(node) ?? this.#replaceAnywhere?.(node) ?? this.#keep(node);
  }

  #keep(node: ts.Node): string | undefined {
    const { checker } = this.#analysis;
    const reference = isLookup(node) ? referenceAt(checker, node) : undefined;
    if (reference && isModuleLevel(reference.declaration)) this.#provide(reference);
    if (containsJsx([node]) && usesClassicJsx(this.#analysis)) {
      const react = checker.resolveName('React', node, ts.SymbolFlags.Value, true);
      const binding = react?.declarations?.find(isImportBinding);
      if (binding) this.#imports.set(binding, true);
    }
    return this.#move.fromFolder === this.#move.toFolder ? undefined : this.#forOtherFolder(node);
  }

  #forOtherFolder(node: ts.Node): string | undefined {
    const place = ts.isMetaProperty(node) ? node.parent.getText() : isLookup(node) && node.text;
    if (place && /^(__dirname$|__filename$|import\.meta(?!\.env))/.test(place)) {
      throw refusalAt(node, 'This code depends on the folder of its file. Leave out --out-dir.');
    }
    if (!isLoadedPath(node)) return undefined;
    if (ts.isStringLiteralLike(node))
      return stringLiteral(rebase(node.text, this.#move), this.#move.style);
    throw refusalAt(node, 'A computed import path cannot be corrected. Leave out --out-dir.');
  }

  #provide(reference: Reference): void {
    const { node, declaration, usage } = reference;
    if (isImportBinding(declaration)) {
      this.#imports.set(declaration, usage === 'value' || !!this.#imports.get(declaration));
    } else if (!isExportedByName(this.#analysis, reference)) {
      if (!this.copied.has(declaration)) this.copied.set(declaration, reference);
    } else if (isAssigned(node)) {
      throw refusalAt(
        node,
        `Another file cannot assign to "${node.text}". Keep its value in an object.`,
      );
    } else {
      const specifier = rebase(this.#move.sourceSpecifier, this.#move);
      this.#added.add(specifier, node.text, { isType: usage !== 'value' });
    }
  }

  #asStatement(declaration: ts.Declaration, text: string): string {
    const comments = commentsAbove(topStatementOf(declaration));
    if (!ts.isVariableDeclaration(declaration)) {
      return comments + text.replace(/^export\s+default\s+/, '');
    }
    const { name, parent } = declaration;
    const prefix = hasModifier(declaration, ts.ModifierFlags.Ambient) ? 'declare ' : '';
    const used =
      ts.isObjectBindingPattern(name) &&
      name.elements.every((part) => ts.isIdentifier(part.name) && !part.dotDotDotToken)
        ? `{ ${name.elements
            .filter((part) => this.copied.has(part))
            .map((part) => part.getText())
            .join(', ')} }${text.slice(name.getWidth())}`
        : text;
    return `${comments}${prefix}${parent.getFirstToken()!.getText()} ${used}${this.#move.style.semicolon}`;
  }
}
