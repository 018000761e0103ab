import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { ts } from 'ts-morph';
import { CodemodError } from '../files/refusal.ts';

export interface Settings {
  readonly options: ts.CompilerOptions;
  /** All that the config lists. */
  readonly listedFiles: readonly string[];
}

const WITHOUT_CONFIG: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  jsx: ts.JsxEmit.Preserve,
  allowImportingTsExtensions: true,
};

function parseConfig(path: string): ts.ParsedCommandLine {
  const { config, error } = ts.readConfigFile(path, ts.sys.readFile);
  if (error) {
    const cause = ts.flattenDiagnosticMessageText(error.messageText, ' ');
    throw new CodemodError(`The compiler settings cannot be read: ${cause} Fix them first.`, path);
  }
  return ts.parseJsonConfigFileContent(config, ts.sys, dirname(path), undefined, path);
}

function nearestConfig(directory: string): string | undefined {
  const found = ['tsconfig.json', 'jsconfig.json']
    .map((name) => join(directory, name))
    .find((path) => existsSync(path));
  const parent = dirname(directory);
  return found ?? (parent === directory ? undefined : nearestConfig(parent));
}

/** A config means what the project's own TypeScript takes it to, and version 6 changed defaults. */
export function withProjectDefaults(options: ts.CompilerOptions): ts.CompilerOptions {
  if (typeof options.configFilePath !== 'string') return options;
  const folder = dirname(options.configFilePath);
  const manifest = ts.findConfigFile(folder, existsSync, 'node_modules/typescript/package.json');
  // Without a compiler to ask, every installed `@types` package may count.
  if (!manifest) return { types: ['*'], ...options };
  const { version } = ts.readConfigFile(manifest, ts.sys.readFile).config as { version: string };
  return parseInt(version) < 6 ? { types: ['*'], strict: false, ...options } : options;
}

/** The settings of the nearest config, or of the config it references that holds the file. */
export function settingsFor(file: string): Settings {
  const path = nearestConfig(dirname(file));
  if (!path) return { options: WITHOUT_CONFIG, listedFiles: [] };

  const nearest = parseConfig(path);
  const referenced = (nearest.projectReferences ?? [])
    .map((reference) => ts.resolveProjectReferencePath(reference))
    .filter((config) => existsSync(config))
    .map(parseConfig);
  const holdsFile = ({ fileNames }: ts.ParsedCommandLine): boolean =>
    fileNames.some((name) => resolve(name) === file);
  const { options, fileNames } = [nearest, ...referenced].find(holdsFile) ?? nearest;
  return { options: withProjectDefaults(options), listedFiles: fileNames };
}
