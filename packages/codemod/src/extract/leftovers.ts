import { ts } from 'ts-morph';
import { usesClassicJsx } from '../analysis/analysis.ts';
import { deletion, type Edit } from '../moving/edits.ts';
import { statementDeletion } from '../moving/statements.ts';
import type { Extraction } from './extraction.ts';
import { importOf, type ImportBinding } from '../analysis/references.ts';
import { containsJsx, hasModifier, isInside, nodesIn } from '../analysis/syntax.ts';

/** The source file's imports and types that only the moved code used. */
export interface Leftovers {
  readonly edits: Edit[];
  /** Import statements that go altogether. */
  readonly removedImports: ReadonlySet<ts.ImportDeclaration>;
}

function bindingsOf({ importClause: clause }: ts.ImportDeclaration): ImportBinding[] {
  const { name, namedBindings: rest } = clause!;
  const others = rest && ts.isNamedImports(rest) ? rest.elements : rest ? [rest] : [];
  return [...(name ? [clause!] : []), ...others];
}

function removeSpecifiers(list: ts.NamedImports, unused: ReadonlySet<ts.Node>): Edit[] {
  const { elements } = list;
  const { text } = list.getSourceFile();
  const lastKept = elements.filter((element) => !unused.has(element)).at(-1)!;
  return elements.flatMap((element, index): Edit[] => {
    if (!unused.has(element)) return [];
    if (element.pos > lastKept.pos && !elements.hasTrailingComma) {
      return [{ start: elements[index - 1]!.end, end: element.end, text: '' }];
    }
    return [deletion(text, element.getStart(), elements[index + 1]?.pos ?? elements.end)];
  });
}

/** Takes some, but not all, bindings out of an import. */
function trimImport(declaration: ts.ImportDeclaration, unused: ReadonlySet<ts.Node>): Edit[] {
  const clause = declaration.importClause!;
  const rest = clause.namedBindings!;
  if (bindingsOf(declaration).every((binding) => binding === clause || unused.has(binding))) {
    return [{ start: clause.name!.end, end: rest.end, text: '' }];
  }
  return [
    ...(unused.has(clause)
      ? [{ start: clause.name!.getStart(), end: rest.getStart(), text: '' }]
      : []),
    ...(ts.isNamedImports(rest) ? removeSpecifiers(rest, unused) : []),
  ];
}

/** Takes the blank line below along. */
function removeType(type: ts.Node): Edit {
  const file = type.getSourceFile();
  const edit = statementDeletion(type);
  if (edit.text) return edit;
  const blankLine = /^(\r\n|\r|\n)?/.exec(file.text.slice(edit.end))![0];
  return { ...edit, end: edit.end + blankLine.length };
}

export function findLeftovers({ analysis, effect, scope }: Extraction): Leftovers {
  const { references, file } = analysis;
  const { fn } = effect;
  const gone = new Set<ts.Node>(fn.type ? [fn.body, fn.type] : [fn.body]);
  const isGone = (node: ts.Node): boolean => [...gone].some((part) => isInside(node, part));
  const isLeftOver = (declaration: ts.Node): boolean => {
    const uses = references.filter(
      (use) =>
        use.symbol.declarations!.includes(declaration as ts.Declaration) &&
        !isInside(use.node, declaration),
    );
    return !gone.has(declaration) && uses.length > 0 && uses.every(({ node }) => isGone(node));
  };

  const privateTypes = [...scope.copies.keys()]
    .filter((node) => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node))
    .filter((node) => !hasModifier(node, ts.ModifierFlags.Export));
  // One type's leaving can free another.
  for (let type; (type = privateTypes.find(isLeftOver));) gone.add(type);
  const edits = privateTypes.filter((type) => gone.has(type)).map((type) => removeType(type));

  // Classic JSX uses `React` without naming it.
  const keepsJsx = containsJsx(nodesIn(file).filter((node) => !isGone(node)));
  const unused = new Set(
    [...scope.imports.keys()]
      .filter(isLeftOver)
      .filter(({ name }) => !(keepsJsx && name!.text === 'React' && usesClassicJsx(analysis))),
  );
  const removedImports = new Set<ts.ImportDeclaration>();
  for (const declaration of new Set([...unused].map(importOf))) {
    if (bindingsOf(declaration).every((binding) => unused.has(binding))) {
      removedImports.add(declaration);
      edits.push(deletion(file.text, declaration.getStart(), declaration.end));
    } else {
      edits.push(...trimImport(declaration, unused));
    }
  }
  return { edits, removedImports };
}
