import { dirname, resolve } from 'node:path';
import type { Project } from 'ts-morph';
import { analyse } from '../analysis/analysis.ts';
import { lineOf } from '../analysis/syntax.ts';
import { memoryOf } from '../files/memory.ts';
import { CodemodError } from '../files/refusal.ts';
import { writeFiles, type FileChange } from '../files/write-files.ts';
import { planMigration } from './plan.ts';

export interface MigrateFromListenerMiddlewareOptions {
  file: string;
  /** By default the source file's folder. */
  outDir?: string | undefined;
  /** Gives the same result, and writes nothing. */
  dryRun?: boolean | undefined;
  /** Overwrites existing trigger files. */
  force?: boolean | undefined;
  /** A project whose compiler options and parsed files are reused. */
  project?: Project | undefined;
}

export interface MigratedListener {
  /** The first of `eventNames`. */
  eventName: string;
  /** The action types or, for one known only at run time, a name that the wiring fires. */
  eventNames: string[];
  /** Of the `startListening` call, which is for the user to delete. */
  line: number;
  /** Absolute. */
  triggerFilePath: string;
  triggerFileContent: string;
}

export interface MigrateFromListenerMiddlewareResult {
  /** As it was given. */
  file: string;
  migrated: MigratedListener[];
  /** The listeners that were left: where the obstacle is, what it is and what to do by hand. */
  skipped: { line: number; reason: string }[];
  /** A module to save beside the source file, which joins the triggers to the store; or `''`. */
  wiring: string;
}

export function changesOf(migrated: readonly MigratedListener[]): FileChange[] {
  return migrated.map((one) => ({ path: one.triggerFilePath, after: one.triggerFileContent }));
}

/**
 * Writes a trigger for each Redux Toolkit listener that one can replace, and lists the others.
 * The source file stays as it is. All files are written, or none and a `CodemodError` is thrown.
 */
export function migrateFromListenerMiddleware(
  options: MigrateFromListenerMiddlewareOptions,
): MigrateFromListenerMiddlewareResult {
  const { file, outDir, project } = options;
  if (!file) throw new CodemodError('Missing source file argument');
  const analysis = analyse(file, project);
  const { path } = analysis.source;
  const folder = resolve(memoryOf(project)?.getCurrentDirectory() ?? '', outDir || dirname(path));
  const { files, refusals, wiring } = planMigration(analysis, folder);
  if (files.some(({ move }) => move.triggerPath === path)) {
    throw new CodemodError('A trigger would replace this very file. Give an --out-dir.', path);
  }

  const migrated = files.map(({ listener: { actions, call }, move, content }) => ({
    eventName: actions[0]!.eventName,
    eventNames: actions.map(({ eventName }) => eventName),
    line: lineOf(call),
    triggerFilePath: move.triggerPath,
    triggerFileContent: content,
  }));
  writeFiles(changesOf(migrated), options);
  const skipped = refusals.map(({ line, reason }) => ({ line: line!, reason }));
  return { file, migrated, skipped, wiring };
}
