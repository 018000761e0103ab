import { mkdir, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
// Bundled into this package when it is built.
import { detectPackagePrefix, renderTriggerStub, triggerNames } from '@triggery/codemod/internal';

export interface ScaffoldTriggerOptions {
  name: string;
  /** Relative to `cwd`. By default, `src/triggers`. */
  outDir?: string;
  cwd?: string;
}

/** Writes an empty trigger and gives its absolute path. It never replaces a file. */
export async function scaffoldTrigger(options: ScaffoldTriggerOptions): Promise<string> {
  const { name, outDir = 'src/triggers', cwd = '.' } = options;
  if (!name) throw new Error('Missing trigger name.');
  const names = triggerNames(name);
  const folder = resolve(cwd, outDir);
  const path = join(folder, `${names.fileStem}.ts`);
  const stub = renderTriggerStub({ names, prefix: detectPackagePrefix(folder), curried: true });
  await mkdir(folder, { recursive: true });
  try {
    await writeFile(path, stub, { flag: 'wx' });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    throw new Error(`${path} already exists. Choose another name, or remove it first.`, {
      cause: error,
    });
  }
  return path;
}
