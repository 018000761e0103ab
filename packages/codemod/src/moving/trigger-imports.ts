import { ts } from 'ts-morph';
import { importLine, stringLiteral } from '../stub/text.ts';
import type { Analysis } from '../analysis/analysis.ts';
import { rebase, type Move } from './move.ts';
import type { TriggerScope } from './trigger-scope.ts';
import { importOf, specifierOf, type ImportBinding } from '../analysis/references.ts';

/** The comments that are written with an import. */
export interface ImportComments {
  readonly above: readonly string[];
  readonly after: readonly string[];
}

function nameOf({ propertyName, name }: ts.ImportSpecifier): string {
  return propertyName ? `${propertyName.getText()} as ${name.text}` : name.text;
}

/** The parts of a clause that imports some of one declaration's bindings: `a`, `{ b as c }`. */
function partsFor(bindings: readonly ImportBinding[], moreNames: readonly string[]): string[] {
  const named = [...bindings.filter(ts.isImportSpecifier).map(nameOf), ...moreNames];
  return [
    ...bindings.filter(ts.isImportClause).map(({ name }) => name!.text),
    ...bindings.filter(ts.isNamespaceImport).map(({ name }) => `* as ${name.text}`),
    ...(named.length > 0 ? [`{ ${named.join(', ')} }`] : []),
  ];
}

/** Types share a line with named values, and otherwise get an `import type`. */
function clausesFor(values: ImportBinding[], types: ImportBinding[], moreTypes: string[]) {
  const sharesLine = values.some(ts.isImportSpecifier) && types.every(ts.isImportSpecifier);
  const inline = [...types.filter(ts.isImportSpecifier).map(nameOf), ...moreTypes];
  const valueParts = partsFor(values, sharesLine ? inline.map((name) => `type ${name}`) : []);
  return {
    ofValues: valueParts.length > 0 ? [valueParts.join(', ')] : [],
    // A type import cannot have both a default and named bindings.
    ofTypes: sharesLine ? [] : partsFor(types, moreTypes).map((part) => `type ${part}`),
  };
}

/** The trigger file's imports, in the source file's order. */
export function triggerImports(
  analysis: Analysis,
  scope: Pick<TriggerScope, 'imports' | 'typeImports'>,
  move: Move,
  comments?: ReadonlyMap<ts.ImportDeclaration, ImportComments>,
): string[] {
  const { style } = move;
  const bindings = [...scope.imports.keys()].sort((a, b) => a.pos - b.pos);
  const unwritten = new Set(scope.typeImports.values());
  const takeTypesFrom = (specifier: string): string[] =>
    unwritten.delete(specifier)
      ? [...scope.typeImports].flatMap(([name, from]) => (from === specifier ? name : [])).sort()
      : [];

  const repeated = [...new Set(bindings.map(importOf))].flatMap((declaration) => {
    const own = bindings.filter((binding) => importOf(binding) === declaration);
    const { ofValues, ofTypes } = clausesFor(
      own.filter((binding) => scope.imports.get(binding)),
      own.filter((binding) => !scope.imports.get(binding)),
      takeTypesFrom(specifierOf(declaration)),
    );
    const path = stringLiteral(rebase(specifierOf(declaration), move), style);
    const attributes = declaration.attributes ? ` ${declaration.attributes.getText()}` : '';
    const [first, ...others] = [
      ...ofValues.map((clause) => `import ${clause} from ${path}${attributes}`),
      ...ofTypes.map((clause) => `import ${clause} from ${path}`),
    ].map((line) => line + style.semicolon);
    const { above = [], after = [] } = comments?.get(declaration) ?? {};
    return [...above, [first, ...after].join(' '), ...others];
  });

  const added = [...unwritten].map((specifier) =>
    importLine(`type { ${takeTypesFrom(specifier).join(', ')} }`, rebase(specifier, move), style),
  );
  return [...added, ...repeated];
}
