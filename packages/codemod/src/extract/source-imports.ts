import { ts } from 'ts-morph';
import { importLine } from '../stub/text.ts';
import { insertion, type Edit } from '../moving/edits.ts';
import type { Extraction } from './extraction.ts';
import type { Leftovers } from './leftovers.ts';
import { importOf, specifierOf } from '../analysis/references.ts';
import { commentedEndOf, freeName, namesIn } from '../analysis/syntax.ts';

export function triggerImportLine({ names, move }: Extraction): string {
  return importLine(`{ ${names.identifier} }`, move.triggerSpecifier, move.style);
}

/** Adds lines below a statement, and below a comment that ends its line. */
function below(statement: ts.Node, lines: readonly string[], eol: string): Edit {
  const { text } = statement.getSourceFile();
  const end = commentedEndOf(statement);
  const lineEnd = /^[ \t]*(\r\n|\r|\n)/.exec(text.slice(end))?.[0];
  const block = lines.map((line) => line + eol).join('');
  return lineEnd ? insertion(end + lineEnd.length, block) : insertion(end, eol + block);
}

function isDirective(statement: ts.Statement): boolean {
  return ts.isExpressionStatement(statement) && ts.isStringLiteral(statement.expression);
}

/** Adds the first imports of a file, below its directives and header comments. */
function atTop(file: ts.SourceFile, lines: readonly string[], eol: string): Edit {
  const firstCode = file.statements.findIndex((statement) => !isDirective(statement));
  const directive = file.statements[firstCode - 1];
  if (directive) return below(directive, ['', ...lines], eol);
  const start = file.statements[0]!.getStart();
  const comment = ts.getLeadingCommentRanges(file.text, 0)?.at(-1);
  const documents =
    comment &&
    /^(\/\*\*|\/\/.*-next-line)/.test(file.text.slice(comment.pos, comment.end)) &&
    !/\n\s*\n/.test(file.text.slice(comment.end, start));
  return insertion(documents ? comment.pos : start, lines.join(eol) + eol + eol);
}

/** Gives the source file `useEvent` and the trigger, and drops what it no longer uses. */
export function editImports(
  extraction: Extraction,
  leftovers: Leftovers,
): { hook: string; edits: Edit[] } {
  const { analysis, move, scope } = extraction;
  const { file } = analysis;
  const { eol } = move.style;
  const edits = [...leftovers.edits];
  const imports = file.statements.filter(ts.isImportDeclaration);
  const hooksPackage = `${move.prefix}react`;

  const hookImports = imports
    .filter((declaration) => specifierOf(declaration) === hooksPackage)
    .flatMap(
      ({ importClause: clause }) => (clause && !clause.isTypeOnly && clause.namedBindings) || [],
    )
    .filter(ts.isNamedImports)
    .flatMap(({ elements }) => [...elements])
    .filter((element) => !scope.imports.has(element));
  const imported = hookImports.find(
    ({ propertyName, name }) => (propertyName ?? name).text === 'useEvent',
  );
  const hook = imported?.name.text ?? freeName(namesIn(file), 'useEvent', 'useTriggerEvent');
  const binding = hook === 'useEvent' ? hook : `useEvent as ${hook}`;

  const hookLines = hookImports[0] ? [] : [importLine(`{ ${binding} }`, hooksPackage, move.style)];
  if (hookImports[0] && !imported) edits.push(insertion(hookImports[0].getStart(), `${binding}, `));

  // The trigger takes the place of the last module that it took over, to keep the loading order.
  const needed = new Set([...scope.imports.keys()].map(importOf));
  const lastNeeded = imports.filter((declaration) => needed.has(declaration)).at(-1);
  const anchor =
    lastNeeded && leftovers.removedImports.has(lastNeeded) ? lastNeeded : imports.at(-1);
  const lines = [...hookLines, triggerImportLine(extraction)];
  edits.push(anchor ? below(anchor, lines, eol) : atTop(file, lines, eol));
  return { hook, edits };
}
