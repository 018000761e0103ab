import { dirname } from 'node:path';
import ts from 'typescript';
import { canonicalPaths } from './files.ts';

interface Settings {
  options: ts.CompilerOptions;
  cache: ts.ModuleResolutionCache;
}

/** The compiler takes no `.vue` files, so it knows `App.vue` as `App.vue.ts`. */
export function compilerPath(path: string): string {
  return path.endsWith('.vue') ? `${path}.ts` : path;
}

export function diskPath(path: string): string {
  return path.replace(/\.vue\.ts$/, '.vue');
}

export function isOurPackage(specifier: string): boolean {
  return /^@?triggery\//.test(specifier);
}

const host: ts.ModuleResolutionHost = {
  fileExists: (path) => ts.sys.fileExists(diskPath(path)),
  directoryExists: ts.sys.directoryExists,
  readFile: ts.sys.readFile,
};

const configHost: ts.ParseConfigFileHost = {
  ...ts.sys,
  readDirectory: () => [],
  onUnRecoverableConfigFileDiagnostic() {},
};

/** Vite's templates keep their aliases in a config that the main one only refers to. */
function aliasOptions(configPath: string): ts.CompilerOptions | undefined {
  const read = (path: string): ts.ParsedCommandLine | undefined =>
    ts.getParsedCommandLineOfConfigFile(path, undefined, configHost);
  const main = read(configPath);
  const referenced = (main?.projectReferences ?? []).map(ts.resolveProjectReferencePath).map(read);
  return [main, ...referenced].find((config) => config?.options.paths ?? config?.options.baseUrl)
    ?.options;
}

function createSettings(directory: string, aliases?: ts.CompilerOptions): Settings {
  const options: ts.CompilerOptions = {
    ...aliases,
    allowJs: true,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  };
  return { options, cache: ts.createModuleResolutionCache(directory, (name) => name, options) };
}

export type Resolver = (specifier: string, importer: string) => ts.ResolvedModuleFull | undefined;

/** Resolves imports to the project's own source, by the config nearest to each file. */
export function createResolver(root: string): Resolver {
  const canonical = canonicalPaths(root);
  const settingsByFolder = new Map<string, Settings>();
  const targets = new Map<string, string>();

  function findSettings(folder: string): Settings {
    const config = [`${folder}/tsconfig.json`, `${folder}/jsconfig.json`].find(ts.sys.fileExists);
    const aliases = config ? aliasOptions(config) : undefined;
    const parent = dirname(folder);
    return aliases || parent === folder ? createSettings(folder, aliases) : settingsOf(parent);
  }

  function settingsOf(folder: string): Settings {
    if (!settingsByFolder.has(folder)) settingsByFolder.set(folder, findSettings(folder));
    return settingsByFolder.get(folder)!;
  }

  return (specifier, importer) => {
    if (isOurPackage(specifier)) return undefined;
    const { options, cache } = settingsOf(dirname(importer));
    const found = ts.resolveModuleName(specifier, importer, options, host, cache).resolvedModule;
    if (!found || found.extension === ts.Extension.Json) return undefined;
    const path = found.resolvedFileName;
    if (!targets.has(path)) targets.set(path, compilerPath(canonical(diskPath(path))));
    const resolvedFileName = targets.get(path)!;
    // A workspace's packages are links out of node_modules, and so are followed.
    if (resolvedFileName.includes('/node_modules/')) return undefined;
    return { resolvedFileName, extension: found.extension };
  };
}
