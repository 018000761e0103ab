import { join } from 'node:path';
import { ts } from 'ts-morph';
import type { Extraction } from './extraction.ts';

// Enough of each package to check the payload at both ends before Triggery is installed.
const STAND_INS = {
  core: `export function createTrigger<S extends { events: object } = any>(config: {
    [field: string]: unknown;
    handler(context: { event: { payload: S['events'][keyof S['events']] } }): unknown;
  }): { schema?: S };`,
  react: `export function useEvent<S extends { events: object }>(
    trigger: { schema?: S }, name: keyof S['events'],
  ): (payload: S['events'][keyof S['events']]) => void;`,
};

/** The packages that the output imports and the project cannot find. */
export function missingPackages({ analysis, move }: Extraction): string[] {
  return Object.keys(STAND_INS)
    .map((name) => move.prefix + name)
    .filter((specifier) => !analysis.compiler.canImport(specifier));
}

function standIns(extraction: Extraction): string {
  const missing = missingPackages(extraction);
  return Object.entries(STAND_INS)
    .map(([name, members]) => ({ specifier: extraction.move.prefix + name, members }))
    .filter(({ specifier }) => missing.includes(specifier))
    .map(({ specifier, members }) => `declare module '${specifier}' { ${members} }`)
    .join('\n');
}

function errorsIn(program: ts.Program, paths: readonly string[]): ts.Diagnostic[] {
  return paths
    .map((path) => program.getSourceFile(path))
    .flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ]);
}

function textOf({ messageText }: ts.Diagnostic): string {
  return ts.flattenDiagnosticMessageText(messageText, ' ').replace(/\s+/g, ' ');
}

/** Describes a compile error that the output has and the input did not. */
export function findNewError(
  extraction: Extraction,
  output: ReadonlyMap<string, string>,
): string | undefined {
  const { analysis, move } = extraction;
  const standInPath = join(move.fromFolder, 'triggery-stand-ins.d.ts');
  const program = analysis.compiler.compile(
    new Map([...output, [standInPath, standIns(extraction)]]),
  );
  // The file may import more of a package than its stand-in has.
  const missing = missingPackages(extraction);
  const after = errorsIn(program, [...output.keys()]).filter(
    (error) => !missing.some((specifier) => textOf(error).includes(`'"${specifier}"'`)),
  );
  if (after.length === 0) return undefined;

  // An old error may now show in both files, or name its types differently.
  const before = errorsIn(analysis.program, [analysis.source.path]);
  const count = (errors: ts.Diagnostic[], code: number): number =>
    errors.filter((error) => error.code === code).length;
  const added = after.find(
    (error) =>
      !before.some((old) => textOf(old) === textOf(error)) &&
      count(after, error.code) > count(before, error.code),
  );
  if (!added) return undefined;
  const [code] = added.file!.text.slice(added.start, added.start! + added.length!).split(/[\r\n]/);
  return `at \`${code}\`: ${textOf(added)}`;
}
