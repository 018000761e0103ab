import ts from 'typescript';

function exportSpecifiers({ statements }: ts.SourceFile): ts.ExportSpecifier[] {
  return statements
    .filter(ts.isExportDeclaration)
    .flatMap(({ exportClause, moduleSpecifier }) =>
      !moduleSpecifier && exportClause && ts.isNamedExports(exportClause)
        ? [...exportClause.elements]
        : [],
    );
}

/**
 * Puts `export` on the declaration of each type in a file's export list. Before 5.4, TypeScript
 * cannot name any other in the declarations that it writes for a user's code (TS2742).
 */
export function exportTypesInPlace(code: string): string {
  const file = ts.createSourceFile('types.d.ts', code, ts.ScriptTarget.Latest, true);
  const specifiers = exportSpecifiers(file);
  const listed = new Set(specifiers.map(({ propertyName, name }) => (propertyName ?? name).text));
  const types = file.statements
    .filter((each) => ts.isInterfaceDeclaration(each) || ts.isTypeAliasDeclaration(each))
    .filter(({ name }) => listed.has(name.text));
  const names = new Set(types.map(({ name }) => name.text));
  const duplicates = specifiers.filter(
    ({ propertyName, name }) => !propertyName && names.has(name.text),
  );

  const edits = [
    ...types.map((type) => ({ start: type.getStart(), end: type.getStart(), text: 'export ' })),
    ...duplicates.map(({ pos, end }) => ({
      start: pos,
      end: code[end] === ',' ? end + 1 : end,
      text: '',
    })),
  ];
  return edits
    .sort((first, second) => second.start - first.start)
    .reduce(
      (edited, { start, end, text }) => edited.slice(0, start) + text + edited.slice(end),
      code,
    );
}
