import { ts } from 'ts-morph';
import { usesClassicJsx } from '../analysis/analysis.ts';
import { deletion, type Edit } from '../moving/edits.ts';
import type { Extraction } from './extraction.ts';
import { passageDeletion, passagesOf } from './passages.ts';
import { importOf, type ImportBinding } from '../analysis/references.ts';
import { containsJsx, isInside, nodesIn } from '../analysis/syntax.ts';

/** The source file's imports and declarations that only the moved code used. */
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

export function findLeftovers({ analysis, effect, scope }: Extraction): Leftovers {
  const { references, file } = analysis;
  const { fn } = effect;
  const gone = [fn.body, ...(fn.type ? [fn.type] : []), ...scope.companions];
  const isGone = (node: ts.Node): boolean => gone.some((part) => isInside(node, part));
  const isLeftOver = (binding: ImportBinding): boolean => {
    const uses = references.filter(({ symbol }) => symbol.declarations!.includes(binding));
    return uses.length > 0 && uses.every(({ node }) => isGone(node));
  };
  const edits = passagesOf(scope.companions).map(passageDeletion);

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
