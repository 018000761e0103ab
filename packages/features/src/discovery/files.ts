import { existsSync } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { basename, dirname, join, sep } from 'node:path';
import { MANIFEST } from '@bundled/feature-manifest';
import { appError } from '../errors.ts';

const MODULE = /\.[cm]?[jt]sx?$/;
const INDEX = /^index\.[cm]?[jt]sx?$/;
const PASSED_OVER = /^[._]|^node_modules$|\.(d|test|spec)\.[cm]?[jt]sx?$/;

/** Sorted, so that features have the same order on every machine. */
async function namesIn(folder: string): Promise<string[]> {
  return (await readdir(folder)).filter((name) => !PASSED_OVER.test(name)).sort();
}

/** The path itself if it is a file, or else the folder's index file. */
async function entryFileOf(path: string): Promise<string | undefined> {
  const stats = await stat(path).catch((cause: unknown) => {
    throw appError(`Cannot read "${path}". Check the path: ${cause}`, { cause });
  });
  if (!stats.isDirectory()) return path;
  const index = (await namesIn(path)).find((name) => INDEX.test(name));
  return index && join(path, index);
}

/** Only a folder has a manifest, so only an index file does. */
export function manifestOf(file: string): string | undefined {
  const manifest = join(dirname(file), MANIFEST);
  return INDEX.test(basename(file)) && existsSync(manifest) ? manifest : undefined;
}

/** A file or a folder with an index is one module. Any other folder holds several of those. */
export async function modulesAt(path: string): Promise<string[]> {
  const single = await entryFileOf(path);
  if (single) return [single];
  const names = await namesIn(path);
  const files = await Promise.all(names.map((name) => entryFileOf(join(path, name))));
  return files.filter((file): file is string => !!file && MODULE.test(file));
}

/** In the Vite plugin's order, by path, where `cart-gifts/index.ts` is before `cart/index.ts`. */
export async function modulesByPathAt(path: string): Promise<string[]> {
  const keyOf = (file: string): string => file.replaceAll(sep, '/');
  return (await modulesAt(path)).sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
}
