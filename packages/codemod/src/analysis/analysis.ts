import { resolve } from 'node:path';
import { ts, type Project } from 'ts-morph';
import { readSource, type Source } from '../files/read-source.ts';
import { createCompiler, type Compiler } from './compiler.ts';
import { referencesIn, type Reference } from './references.ts';

/** A source file as the compiler sees it. */
export interface Analysis {
  readonly source: Source;
  readonly compiler: Compiler;
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly file: ts.SourceFile;
  readonly references: readonly Reference[];
}

/** Several files in one program, with the settings of the first. */
export interface Workspace extends Pick<Analysis, 'compiler' | 'program' | 'checker'> {
  readonly given: readonly Analysis[];
  /** The given files and the project's files that they import, without declaration files. */
  readonly ownFiles: ReadonlySet<ts.SourceFile>;
  /** Of the file that holds a node. */
  analysisOf(node: ts.Node): Analysis;
}

export function analyseAll(paths: readonly string[], project: Project | undefined): Workspace {
  const read = paths.map((path) => readSource(path, project));
  const sources = new Map(read.map((source) => [source.path, source]));
  const compiler = createCompiler(read[0]!, project);
  const program = compiler.compile(new Map(read.map(({ path, text }) => [path, text])));
  const checker = program.getTypeChecker();
  const analyses = new Map<ts.SourceFile, Analysis>();

  function analysisOf(node: ts.Node): Analysis {
    const file = node.getSourceFile();
    if (!analyses.has(file)) {
      const source = sources.get(resolve(file.fileName)) ?? readSource(file.fileName, project);
      const references = referencesIn(checker, file);
      analyses.set(file, { source, compiler, program, checker, file, references });
    }
    return analyses.get(file)!;
  }

  const isOwn = (file: ts.SourceFile): boolean =>
    !file.isDeclarationFile &&
    !program.isSourceFileFromExternalLibrary(file) &&
    !file.fileName.endsWith('.json');
  const given = [...sources.keys()].map((path) => analysisOf(program.getSourceFile(path)!));
  const ownFiles = new Set(program.getSourceFiles().filter(isOwn));
  return { compiler, program, checker, given, ownFiles, analysisOf };
}

export function analyse(path: string, project: Project | undefined): Analysis {
  return analyseAll([path], project).given[0]!;
}

/** Whether JSX may need `React` in scope. */
export function usesClassicJsx({ compiler: { options } }: Analysis): boolean {
  return options.jsx !== ts.JsxEmit.ReactJSX && options.jsx !== ts.JsxEmit.ReactJSXDev;
}
