import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { appError, expectValid } from '../errors.ts';
import { isFeature } from '../misuse.ts';
import type { Feature } from '../types/feature.ts';
import { modulesAt } from './files.ts';
import { resolvePackage } from './packages.ts';

export interface DiscoverOptions {
  /** Files, a feature's folder, or folders of those. */
  readonly paths?: readonly (string | URL)[];
  /** Installed packages, as an `import` names them. */
  readonly packages?: readonly string[];
  /** Where relative paths and packages are looked up. Default: the working directory. */
  readonly cwd?: string | URL;
}

function toPath(location: string | URL): string {
  return `${location}`.startsWith('file:') ? fileURLToPath(location) : `${location}`;
}

async function importDefault(url: string, shownAs: string): Promise<unknown> {
  try {
    const module = (await import(/* @vite-ignore */ url)) as { default?: { default?: unknown } };
    // A module compiled to CommonJS has its default export one level down.
    return module.default?.default ?? module.default;
  } catch (cause) {
    throw appError(`Cannot import "${shownAs}": ${cause}`, { cause });
  }
}

/** Imports the default exports of files, folders and packages, in that order. */
export async function discoverFeatures(options: DiscoverOptions): Promise<Feature[]> {
  const { paths = [], packages = [], cwd = '.' } = options;
  expectValid(Array.isArray(paths) && Array.isArray(packages), '"paths" and "packages"', 'arrays');
  const base = resolve(toPath(cwd));
  /** By URL, so that a module that is reached twice counts once. */
  const names = new Map<string, string>();
  for (const path of paths) {
    for (const file of await modulesAt(resolve(base, toPath(path)))) {
      names.set(pathToFileURL(file).href, file);
    }
  }
  const urls = await Promise.all(packages.map((name) => resolvePackage(name, base)));
  urls.forEach((url, index) => names.set(url, packages[index]!));

  const features = new Set<Feature>();
  const strangers: string[] = [];
  for (const [url, name] of names) {
    const exported = await importDefault(url, name);
    if (isFeature(exported)) features.add(exported);
    else strangers.push(`"${name}"`);
  }
  if (strangers.length) {
    const fix = 'Export defineFeature({ … }) as the default, or start the name with "_" to skip it';
    throw appError(`Not a feature: ${strangers.join(', ')}. ${fix}.`);
  }
  return [...features];
}
