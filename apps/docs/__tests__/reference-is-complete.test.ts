import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { manualDirectory } from '../../../scripts/samples.ts';
import { listPackages } from '../../../tooling/packages.ts';

const publicEntries = listPackages().flatMap(({ folder, entries }) =>
  entries.filter(({ name }) => name !== 'internal').map((entry) => ({ ...entry, folder })),
);

// The compiler, because types are exports too.
const program = ts.createProgram(
  publicEntries.map(({ source }) => source),
  { moduleResolution: ts.ModuleResolutionKind.Bundler, noLib: true, types: [] },
);
const checker = program.getTypeChecker();

function exportedNames(source: string): string[] {
  const entry = checker.getSymbolAtLocation(program.getSourceFile(source)!)!;
  return checker.getExportsOfModule(entry).map(({ name }) => name);
}

const ADAPTERS = ['zustand', 'jotai', 'mobx', 'reatom', 'signals', 'query', 'dom', 'socket'];

/** A package has a page of its own, or a section of one that it shares. */
function referenceOf(folder: string): string {
  const read = (page: string) => readFileSync(join(manualDirectory, 'api', `${page}.md`), 'utf8');
  if (!ADAPTERS.includes(folder) && !folder.startsWith('devtools')) return read(folder);
  const sections = read(ADAPTERS.includes(folder) ? 'adapters' : 'devtools').split(/^## /m);
  return sections.find((section) => section.startsWith(`@triggery/${folder}\n`))!;
}

test.each(publicEntries)('the reference names every export of $specifier', ({ folder, source }) => {
  const documented = new Set(referenceOf(folder).match(/(?<=`<?)\w+/g));
  const names = exportedNames(source).filter((name) => name !== 'default');
  expect(names.filter((name) => !documented.has(name))).toEqual([]);
});
