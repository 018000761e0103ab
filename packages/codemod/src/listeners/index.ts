import type { Project } from 'ts-morph';
import { lineOf } from '../analysis/syntax.ts';
import { deletionsIn, type Deletion } from '../redux/deletions.ts';
import { folderFor, workspaceFor, writeModules, type MigrationOptions } from '../redux/options.ts';
import { renderWiring } from '../redux/wiring.ts';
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
  /** The action types or, for one known only at run time, a name made from the code. */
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

export interface MigrateListenersResult {
  /** One for each file, in the order given. */
  files: Omit<MigrateFromListenerMiddlewareResult, 'wiring'>[];
  deletions: Deletion[];
  /** A module to save beside the first file, which joins all triggers to the store; or `''`. */
  wiring: string;
}

/**
 * Writes a trigger for each Redux Toolkit listener that one can replace, and lists the others.
 * The source files stay as they are. All files are written, or none and a `CodemodError` is thrown.
 */
export function migrateListeners(options: MigrationOptions): MigrateListenersResult {
  const workspace = workspaceFor(options);
  const { given } = workspace;
  const plan = planMigration(workspace, (analysis) => folderFor(analysis, options));
  writeModules(workspace, plan.files, options);

  const byFile = given.map((analysis) => ({
    analysis,
    triggers: plan.files.filter((one) => one.analysis === analysis),
  }));
  return {
    files: byFile.map(({ analysis: { source, file }, triggers }) => ({
      file: source.path,
      migrated: triggers.map(({ listener: { actions, call }, path, content }) => ({
        eventName: actions[0]!.eventName,
        eventNames: actions.map(({ eventName }) => eventName),
        line: lineOf(call),
        triggerFilePath: path,
        triggerFileContent: content,
      })),
      skipped: plan.refusals
        .filter((one) => one.file === file.fileName)
        .map(({ line, reason }) => ({ line: line!, reason })),
    })),
    deletions: byFile.flatMap(({ analysis, triggers }) =>
      deletionsIn(
        analysis,
        triggers.map(({ listener }) => listener.call.parent),
      ),
    ),
    wiring: renderWiring(
      given[0]!,
      plan.files.map(({ names, path }) => ({ identifier: names.identifier, path })),
    ),
  };
}

/** `migrateListeners` for one file. */
export function migrateFromListenerMiddleware(
  options: MigrateFromListenerMiddlewareOptions,
): MigrateFromListenerMiddlewareResult {
  const { file } = options;
  const { files, wiring } = migrateListeners({ ...options, files: [file] });
  return { ...files[0]!, file, wiring: wiring && withConnectTriggers(wiring, file) };
}

/** Callers of this function's wiring hand it their store, which the middleware now has anyway. */
function withConnectTriggers(wiring: string, file: string): string {
  const [eol] = /\r\n|\r|\n/.exec(wiring)!;
  const parameter = /tsx?$/.test(file) ? '_store: unknown' : '_store';
  return [
    wiring,
    '// Calling this is optional: the middleware joins the store.',
    `export function connectTriggers(${parameter}) {}`,
    '',
  ].join(eol);
}
