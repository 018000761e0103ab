import { posix } from 'node:path';
import { MANIFEST, readManifest, type Manifest } from '@bundled/feature-manifest';
import { createFileSet, type FileSet } from '../file-set.ts';

export interface FeatureFolder extends Manifest {
  readonly name: string;
  /** The absolute path of its index file. */
  readonly index: string;
}

export const INDEX_FILES = 'src/features/*/index.{ts,tsx,js,jsx}';

export function isManifest(file: string): boolean {
  return file.endsWith(MANIFEST);
}

/** The index files and manifests. As in `discoverFeatures`, a name that starts with `_` is skipped. */
export function createFeatureFiles(root: string): FileSet {
  return createFileSet(root, [INDEX_FILES, `src/features/*/${MANIFEST}`, '!src/features/_*/**']);
}

export function readFolder(name: string, files: string[]): FeatureFolder {
  const manifest = files.find(isManifest);
  const [index, rival] = files.filter((file) => file !== manifest);
  if (!index) {
    throw new Error(`[triggery] ${manifest} has no index.ts beside it. Add one, or delete it.`);
  }
  if (rival) throw new Error(`[triggery] Both ${index} and ${rival} exist. Keep one.`);
  return { ...(manifest && readManifest(manifest)), name, index };
}

/** The files of each folder, by its name. */
export function listFolders(files: FileSet): Map<string, string[]> {
  const byFolder = new Map<string, string[]>();
  for (const file of files.list()) {
    const folder = posix.basename(posix.dirname(file));
    byFolder.set(folder, [...(byFolder.get(folder) ?? []), file]);
  }
  return byFolder;
}
