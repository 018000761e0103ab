import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Project } from 'ts-morph';
import { memoryOf } from './memory.ts';
import { CodemodError } from './refusal.ts';

export interface FileChange {
  /** Absolute. */
  readonly path: string;
  /** What the file holds now, for an edit. Absent for a new file. */
  readonly before?: string | undefined;
  readonly after: string;
}

export interface WriteOptions {
  /** Makes the same checks, and writes nothing. */
  readonly dryRun?: boolean | undefined;
  /** Lets a new file replace one that exists. */
  readonly force?: boolean | undefined;
  /** Is brought up to date with what was written. */
  readonly project?: Project | undefined;
}

type Undo = () => void;

/** Asked first, as a rename would replace a read-only file. Root is held to the mode too. */
function isWritable(path: string): boolean {
  try {
    fs.accessSync(path, fs.constants.W_OK);
    return (fs.statSync(path).mode & 0o222) !== 0;
  } catch {
    return false;
  }
}

function copyPermissions(from: string, to: string): void {
  const { mode, uid, gid } = fs.statSync(from);
  fs.chmodSync(to, mode);
  if (process.geteuid?.() === 0) fs.chownSync(to, uid, gid);
}

function checkTarget({ path, before }: FileChange, { force, project }: WriteOptions): void {
  const memory = memoryOf(project);
  const exists = memory ? memory.fileExistsSync(path) : fs.existsSync(path);
  if (!exists) return;
  if (before === undefined && !force) {
    const fix = 'Choose another name or folder, or pass --force to overwrite it.';
    throw new CodemodError(`The file already exists. ${fix}`, path);
  }
  if (memory) return;
  if (!isWritable(path)) {
    throw new CodemodError('The file is read-only. Make it writable; nothing was changed.', path);
  }
}

/** Writes beside the target, so that a full disk cannot cut it short. Returns the last step. */
function stage({ path, after }: FileChange, undos: Undo[]): () => void {
  const firstNewFolder = fs.mkdirSync(dirname(path), { recursive: true });
  if (firstNewFolder) undos.push(() => fs.rmSync(firstNewFolder, { recursive: true }));

  const exists = fs.existsSync(path);
  // A link must stay a link.
  const target = exists ? fs.realpathSync(path) : path;
  const previous = exists ? fs.readFileSync(target) : undefined;
  const draft = join(dirname(target), `.${basename(target).slice(0, 40)}.${randomUUID()}`);
  undos.push(() => fs.rmSync(draft, { force: true }));
  fs.writeFileSync(draft, after);
  if (exists) copyPermissions(target, draft);

  return () => {
    fs.renameSync(draft, target);
    undos.push(() => (previous ? fs.writeFileSync(target, previous) : fs.rmSync(target)));
  };
}

function writeToDisk(changes: readonly FileChange[]): void {
  const undos: Undo[] = [];
  function attempt<Result>(path: string, step: () => Result): Result {
    try {
      return step();
    } catch (error) {
      for (const undo of undos.reverse()) undo();
      const cause = (error as Error).message;
      throw new CodemodError(`The file cannot be written (${cause}). Nothing was changed.`, path);
    }
  }
  const staged = changes.map((change) => ({
    path: change.path,
    finish: attempt(change.path, () => stage(change, undos)),
  }));
  for (const { path, finish } of staged) attempt(path, finish);
}

/** Writes every file, or none and throws a `CodemodError`. */
export function writeFiles(changes: readonly FileChange[], options: WriteOptions = {}): void {
  for (const change of changes) checkTarget(change, options);
  if (options.dryRun) return;

  const memory = memoryOf(options.project);
  if (memory) for (const { path, after } of changes) memory.writeFileSync(path, after);
  else writeToDisk(changes);

  for (const { path } of changes) {
    options.project?.addSourceFileAtPath(path).refreshFromFileSystemSync();
  }
}
