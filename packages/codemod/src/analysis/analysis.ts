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

export function analyse(path: string, project: Project | undefined): Analysis {
  const source = readSource(path, project);
  const compiler = createCompiler(source, project);
  const program = compiler.compile(new Map([[source.path, source.text]]));
  const checker = program.getTypeChecker();
  const file = program.getSourceFile(source.path)!;
  return { source, compiler, program, checker, file, references: referencesIn(checker, file) };
}

/** Whether JSX may need `React` in scope. */
export function usesClassicJsx({ compiler: { options } }: Analysis): boolean {
  return options.jsx !== ts.JsxEmit.ReactJSX && options.jsx !== ts.JsxEmit.ReactJSXDev;
}
