import { dirname, join, relative, resolve, sep } from 'node:path';
import type { Project } from 'ts-morph';
import { analyseAll, type Analysis, type Workspace } from '../analysis/analysis.ts';
import { memoryOf } from '../files/memory.ts';
import { CodemodError } from '../files/refusal.ts';
import { writeFiles } from '../files/write-files.ts';
import type { ModuleText } from './new-module.ts';

export interface MigrationOptions {
  files: readonly string[];
  /** By default, each source file's own folder. */
  outDir?: string | undefined;
  /** Gives the same result, and writes nothing. */
  dryRun?: boolean | undefined;
  /** Overwrites existing files. */
  force?: boolean | undefined;
  /** A project whose compiler options and parsed files are reused. */
  project?: Project | undefined;
}

export function workspaceFor({ files, project }: MigrationOptions): Workspace {
  if (!Array.isArray(files) || files.length === 0 || !files.every(Boolean)) {
    throw new CodemodError('Missing source file argument');
  }
  return analyseAll(files, project);
}

/** Where the new files of a source file go. */
export function folderFor({ source }: Analysis, { outDir, project }: MigrationOptions): string {
  return resolve(memoryOf(project)?.getCurrentDirectory() ?? '', outDir || dirname(source.path));
}

/** The same, where `outDir` repeats the folders below the one that holds all `sources`. */
export function mirroredFolders(
  sources: readonly Analysis[],
  options: MigrationOptions,
): (source: Analysis) => string {
  const folderOf = ({ source }: Analysis): string => dirname(source.path);
  let common = sources[0] ? folderOf(sources[0]) : '';
  for (const source of sources) {
    while (relative(common, folderOf(source)).split(sep)[0] === '..') common = dirname(common);
  }
  return (source) =>
    join(folderFor(source, options), options.outDir ? relative(common, folderOf(source)) : '');
}

/** Writes all, or none and throws a `CodemodError`. */
export function writeModules(
  { given }: Workspace,
  modules: readonly ModuleText[],
  options: MigrationOptions,
): void {
  const sources = new Set(given.map(({ source }) => source.path));
  const written = new Set<string>();
  for (const { path } of modules) {
    if (sources.has(path))
      throw new CodemodError('A trigger would replace this very file. Give an --out-dir.', path);
    if (written.has(path))
      throw new CodemodError('Two source files lead to this one. Rename one of them.', path);
    written.add(path);
  }
  writeFiles(
    modules.map(({ path, content }) => ({ path, after: content })),
    options,
  );
}
