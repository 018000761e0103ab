// Gives each `.d.ts` file of a package a `.d.cts` twin.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { exportTypesInPlace } from './exported-types.ts';
import { replaceSpecifiers, specifiersIn } from './specifiers.ts';

/** Declarations by the specifier that their neighbours use: `./flow.js`. */
type Declarations = Map<string, string>;

const toCommonJs = (specifier: string): string => specifier.replace(/^(\..*)\.js$/, '$1.cjs');

function readDeclarations(dist: string): Declarations {
  const files = readdirSync(dist).filter((file) => file.endsWith('.d.ts'));
  return new Map(
    files.map((file) => [
      `./${file.replace(/\.d\.ts$/, '.js')}`,
      readFileSync(join(dist, file), 'utf8'),
    ]),
  );
}

/** Whether a file's types rest on another maker's, which may differ between the two forms. */
function usesForeignTypes(file: string, declarations: Declarations): boolean {
  const reached = new Set([file]);
  for (const specifier of reached) {
    const code = declarations.get(specifier);
    if (code !== undefined) specifiersIn(code).forEach((each) => reached.add(each));
    else if (!/^(@triggery\/|node:)/.test(specifier)) return true;
  }
  return false;
}

/** By name: an interface that comes through `export *` cannot be augmented reliably. */
function reExport(code: string, twin: string): string {
  const { statements } = ts.createSourceFile(twin, code, ts.ScriptTarget.Latest);
  const names = statements.filter(ts.isExportDeclaration).flatMap(({ exportClause }) => {
    if (!exportClause || !ts.isNamedExports(exportClause)) {
      throw new Error(`The declarations of ${twin} use \`export *\`. Export each name instead.`);
    }
    return exportClause.elements.map(({ name }) => name.text);
  });
  return `export { ${names.join(', ')} } from "${twin}";\n`;
}

/**
 * Our own types are declared once, in the twin, because an ES module can import CommonJS but not
 * the reverse. So one augmentation of `Register` serves a project that uses both forms.
 */
export function writeCommonJsTypes(dist: string): void {
  const declarations = readDeclarations(dist);
  for (const [file, code] of declarations) {
    const path = join(dist, file.replace(/\.js$/, ''));
    const declared = exportTypesInPlace(code);
    writeFileSync(`${path}.d.cts`, replaceSpecifiers(declared, toCommonJs));
    const isOwn = !usesForeignTypes(file, declarations);
    writeFileSync(`${path}.d.ts`, isOwn ? reExport(code, toCommonJs(file)) : declared);
  }
}
