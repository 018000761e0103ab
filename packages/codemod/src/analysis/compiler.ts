import { join, parse, posix, resolve } from 'node:path';
import { ts, type Project } from 'ts-morph';
import type { Source } from '../files/read-source.ts';
import { loadProject } from './load-project.ts';
import { settingsFor, withProjectDefaults, type Settings } from './tsconfig.ts';

/** Compiles texts that are not on disk yet, among the files that they import. */
export interface Compiler {
  readonly options: ts.CompilerOptions;
  /** The project's code as it was loaded, without declaration files and packages. */
  readonly ownFiles: readonly ts.SourceFile[];
  /** `texts` maps absolute paths to contents. */
  compile(texts: ReadonlyMap<string, string>): ts.Program;
  canImport(specifier: string): boolean;
  /** The absolute path of the file that `importer` means by a specifier. */
  resolveImport(specifier: string, importer: string): string | undefined;
  /** The modules with this name before their extension, in `folder` or listed by the config. */
  modulesNamed(stem: string, folder: string): string[];
}

const EXTENSIONS = ['.ts', '.tsx', '.mts', '.js', '.jsx', '.mjs'];

function settingsOf(project: Project): Settings {
  return { options: withProjectDefaults(project.getCompilerOptions()), listedFiles: [] };
}

/** Whether a file can change the types in another that does not import it. */
function reachesOtherFiles(file: ts.SourceFile): boolean {
  if (!ts.isExternalModule(file)) return /\.[cm]?tsx?$/.test(file.fileName);
  const isAugmentation = (node: ts.Node): boolean =>
    ts.isModuleDeclaration(node) &&
    (ts.isStringLiteral(node.name) || (node.flags & ts.NodeFlags.GlobalAugmentation) !== 0);
  return (
    file.libReferenceDirectives.length > 0 ||
    file.statements.some((node) => isAugmentation(node) || ts.isNamespaceExportDeclaration(node))
  );
}

/** The project supplies parsed files and the file system. Its own files are never edited. */
export function createCompiler(source: Source, reused: Project | undefined): Compiler {
  const settings = reused ? settingsOf(reused) : settingsFor(source.path);
  const project = reused ?? loadProject(settings, source.path);
  const options = { ...settings.options, allowJs: true, noEmit: true, composite: false };
  project.addSourceFileAtPathIfExists(source.path);

  const loaded = project.getProgram().compilerObject;
  const ambientFiles = loaded
    .getSourceFiles()
    .filter((file) => !loaded.isSourceFileDefaultLibrary(file) && reachesOtherFiles(file))
    .map(({ fileName }) => fileName);
  const ownFiles = project
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile() && !file.isInNodeModules())
    .map((file) => file.compilerNode);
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
    return ts.createProgram([...ambientFiles, ...texts.keys()], options, {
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

  function resolveImport(specifier: string, importer: string): string | undefined {
    const { resolvedModule } = ts.resolveModuleName(specifier, importer, options, files);
    return resolvedModule && resolve(resolvedModule.resolvedFileName);
  }

  return {
    options,
    ownFiles,
    compile,
    resolveImport,
    canImport: (specifier) => resolveImport(specifier, source.path) !== undefined,
    modulesNamed: (stem, folder) =>
      EXTENSIONS.map((extension) => join(folder, stem + extension))
        .concat(settings.listedFiles)
        .filter((path) => parse(path).name === stem && files.fileExists(path))
        .map((path) => resolve(path)),
  };
}
