import { join, parse, posix, resolve } from 'node:path';
import { Project, ts } from 'ts-morph';
import type { Source } from '../files/read-source.ts';
import { settingsFor, type Settings } from './tsconfig.ts';

/** Compiles texts that are not on disk yet, among the files that they import. */
export interface Compiler {
  readonly options: ts.CompilerOptions;
  /** `texts` maps absolute paths to contents. */
  compile(texts: ReadonlyMap<string, string>): ts.Program;
  canImport(specifier: string): boolean;
  /** The modules with this name before their extension, in `folder` or listed by the config. */
  modulesNamed(stem: string, folder: string): string[];
}

const EXTENSIONS = ['.ts', '.tsx', '.mts', '.js', '.jsx', '.mjs'];

function settingsOf(project: Project): Settings {
  const declarations = project.getSourceFiles().filter((file) => file.isDeclarationFile());
  return {
    options: project.getCompilerOptions(),
    ambientFiles: declarations.map((file) => file.getFilePath()),
    listedFiles: [],
  };
}

/** The project supplies parsed files and the file system. Its own files are never edited. */
export function createCompiler(source: Source, reused: Project | undefined): Compiler {
  const settings = reused ? settingsOf(reused) : settingsFor(source.path);
  const options = { ...settings.options, allowJs: true, noEmit: true, composite: false };
  const project = reused ?? new Project({ compilerOptions: options });
  project.addSourceFileAtPathIfExists(source.path);

  const loaded = project.getProgram().compilerObject;
  const files = project.getModuleResolutionHost();
  const library = loaded.getSourceFiles().find((file) => loaded.isSourceFileDefaultLibrary(file));
  const libraryFolder = posix.dirname(library?.fileName ?? '/');
  const parsed = new Map<string, ts.SourceFile>();

  function compile(texts: ReadonlyMap<string, string>): ts.Program {
    const textOf = (name: string): string | undefined => texts.get(resolve(name));
    const getSourceFile: ts.CompilerHost['getSourceFile'] = (name, version) => {
      const text = textOf(name);
      if (text !== undefined) return ts.createSourceFile(name, text, version, true);
      const known = loaded.getSourceFile(name) ?? parsed.get(name);
      if (known || !files.fileExists(name)) return known;
      parsed.set(name, ts.createSourceFile(name, files.readFile(name)!, version, true));
      return parsed.get(name);
    };
    return ts.createProgram([...texts.keys(), ...settings.ambientFiles], options, {
      ...files,
      getSourceFile,
      fileExists: (name) => textOf(name) !== undefined || files.fileExists(name),
      directoryExists: (name) =>
        [...texts.keys()].some((path) => path.startsWith(resolve(name))) ||
        files.directoryExists!(name),
      getDirectories: (name) => files.getDirectories!(name),
      getDefaultLibFileName: () => posix.join(libraryFolder, ts.getDefaultLibFileName(options)),
      getCurrentDirectory: () => project.getFileSystem().getCurrentDirectory(),
      getCanonicalFileName: (name) => name,
      useCaseSensitiveFileNames: () => true,
      getNewLine: () => '\n',
      writeFile: () => undefined,
    });
  }

  return {
    options,
    compile,
    canImport: (specifier) =>
      ts.resolveModuleName(specifier, source.path, options, files).resolvedModule !== undefined,
    modulesNamed: (stem, folder) =>
      [...EXTENSIONS.map((extension) => join(folder, stem + extension)), ...settings.listedFiles]
        .filter((path) => parse(path).name === stem && files.fileExists(path))
        .map((path) => resolve(path)),
  };
}
