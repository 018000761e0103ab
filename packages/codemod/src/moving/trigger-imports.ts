import { ts } from 'ts-morph';
import { importLine, stringLiteral } from '../stub/text.ts';
import type { Analysis } from '../analysis/analysis.ts';
import { rebase, type Move } from './move.ts';
import type { TriggerScope } from './trigger-scope.ts';
import { importOf, specifierOf, type ImportBinding } from '../analysis/references.ts';

/** The clauses that import some of one declaration's bindings: `a, { b as c }`. */
function clausesFor(bindings: readonly ImportBinding[], typesOnly: boolean): string[] {
  const named = bindings
    .filter(ts.isImportSpecifier)
    .map(({ propertyName, name }) =>
      propertyName ? `${propertyName.getText()} as ${name.text}` : name.text,
    );
  const parts = [
    ...bindings.filter(ts.isImportClause).map(({ name }) => name!.text),
    ...bindings.filter(ts.isNamespaceImport).map(({ name }) => `* as ${name.text}`),
    ...(named.length > 0 ? [`{ ${named.join(', ')} }`] : []),
  ];
  // A type import cannot have both a default and named bindings.
  if (typesOnly) return parts.map((part) => `type ${part}`);
  return parts.length > 0 ? [parts.join(', ')] : [];
}

/** The trigger file's imports, in the source file's order. */
export function triggerImports(
  analysis: Analysis,
  scope: Pick<TriggerScope, 'imports' | 'typeImports'>,
  move: Move,
): string[] {
  const { style } = move;
  const bindings = [...scope.imports.keys()].sort((a, b) => a.pos - b.pos);
  const repeated = analysis.file.statements
    .filter(ts.isImportDeclaration)
    .flatMap((declaration) => {
      const own = bindings.filter((binding) => importOf(binding) === declaration);
      const values = own.filter((binding) => scope.imports.get(binding));
      const types = own.filter((binding) => !scope.imports.get(binding));
      const path = stringLiteral(rebase(specifierOf(declaration), move), style);
      const attributes = declaration.attributes ? ` ${declaration.attributes.getText()}` : '';
      return [
        ...clausesFor(values, false).map((clause) => `import ${clause} from ${path}${attributes}`),
        ...clausesFor(types, true).map((clause) => `import ${clause} from ${path}`),
      ].map((line) => line + style.semicolon);
    });

  const added = [...new Set(scope.typeImports.values())].map((specifier) => {
    const names = [...scope.typeImports].filter(([, from]) => from === specifier);
    const list = names.map(([name]) => name).sort();
    return importLine(`type { ${list.join(', ')} }`, rebase(specifier, move), style);
  });
  return [...added, ...repeated];
}
