import { ts } from 'ts-morph';
import { deletion, type Edit } from '../moving/edits.ts';
import type { ImportComments } from '../moving/trigger-imports.ts';
import type { Extraction } from './extraction.ts';
import { commentsIn, rangeOfImport, typeDirectiveOf } from './import-comments.ts';
import { jsxFactories } from './jsx-factories.ts';
import { passageDeletion, passagesOf } from './passages.ts';
import { importOf, type ImportBinding } from '../analysis/references.ts';
import { isInside, nodesIn } from '../analysis/syntax.ts';

/** The source file's imports and declarations that only the moved code used. */
export interface Leftovers {
  readonly edits: Edit[];
  /** Import statements that go altogether. */
  readonly removedImports: ReadonlySet<ts.ImportDeclaration>;
  /** For the trigger file's imports. */
  readonly comments: ReadonlyMap<ts.ImportDeclaration, ImportComments>;
}

function bindingsOf({ importClause: clause }: ts.ImportDeclaration): ImportBinding[] {
  const { name, namedBindings: rest } = clause!;
  const others = rest && ts.isNamedImports(rest) ? rest.elements : rest ? [rest] : [];
  return [...(name ? [clause!] : []), ...others];
}

/** Takes out the specifiers from `from` to `to`, with the comments that are on their lines alone. */
function removeRun({ elements }: ts.NamedImports, from: number, to: number): Edit[] {
  const [first, last] = [elements[from]!, elements[to]!];
  const { text } = first.getSourceFile();
  const start = ts.getLeadingCommentRanges(text, first.pos)?.[0]?.pos ?? first.getStart();
  const startsLine = /[\r\n]/.test(text.slice(first.pos, start));
  const afterComma = elements[to + 1]?.pos ?? elements.end;
  const comment = ts.getTrailingCommentRanges(text, afterComma)?.at(-1);
  const end = startsLine && comment?.hasTrailingNewLine ? comment.end : afterComma;
  const endsSharedLine = !startsLine && /^[ \t]*[\r\n]/.test(text.slice(end));
  if (afterComma > last.end) {
    return [deletion(text, endsSharedLine ? first.pos : start, end)];
  }

  // The list has no trailing comma, so the one before the run goes.
  const comma = first.pos - 1;
  if (!text.slice(first.pos, start).trim()) return [{ start: comma, end, text: '' }];
  return [{ start: comma, end: first.pos, text: '' }, deletion(text, start, end)];
}

function removeSpecifiers(list: ts.NamedImports, unused: ReadonlySet<ts.Node>): Edit[] {
  const goes = list.elements.map((element) => unused.has(element));
  return goes.flatMap((isGone, from) => {
    if (!isGone || goes[from - 1]) return [];
    return removeRun(list, from, [...goes, false].indexOf(false, from) - 1);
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

  const factories = jsxFactories(
    analysis,
    nodesIn(file).filter((node) => !isGone(node)),
  );
  const unused = new Set(
    [...scope.imports.keys()].filter(isLeftOver).filter((binding) => !factories.includes(binding)),
  );
  const removedImports = new Set<ts.ImportDeclaration>();
  const comments = new Map<ts.ImportDeclaration, ImportComments>();
  const commentsFrom = (start: number, end: number): string[] =>
    commentsIn(file.text, { start, end });
  for (const declaration of new Set([...scope.imports.keys()].map(importOf))) {
    const bindings = bindingsOf(declaration);
    if (bindings.every((binding) => unused.has(binding))) {
      const { start, end } = rangeOfImport(declaration);
      removedImports.add(declaration);
      edits.push(deletion(file.text, start, end));
      const inside = commentsFrom(declaration.getStart(), declaration.end);
      comments.set(declaration, {
        above: [...inside, ...commentsFrom(start, declaration.getStart())],
        after: commentsFrom(declaration.end, end),
      });
    } else {
      const cuts = bindings.some((one) => unused.has(one)) ? trimImport(declaration, unused) : [];
      edits.push(...cuts);
      const inside = cuts.flatMap(({ start, end }) => commentsFrom(start, end));
      const directive = bindings
        .filter((binding) => scope.imports.has(binding))
        .map((binding) => typeDirectiveOf(analysis, binding))
        .find(Boolean);
      comments.set(declaration, { above: directive ? [...inside, directive] : inside, after: [] });
    }
  }
  return { edits, removedImports, comments };
}
