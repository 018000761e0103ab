import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const repoRoot: string = fileURLToPath(new URL('..', import.meta.url));

/** One import path of a package. `./dist/x.js` in its `exports` is built from `src/x.ts`. */
export interface Entry {
  /** As users write it: `@triggery/core/inspect`. */
  specifier: string;
  /** Its key in `exports`: `./inspect`. */
  subpath: string;
  /** The output file without its extension: `inspect`. */
  name: string;
  source: string;
}

export interface Package {
  name: string;
  folder: string;
  directory: string;
  entries: Entry[];
}

interface Manifest {
  name: string;
  exports: Record<string, string>;
}

export function readPackage(directory: string): Package {
  const manifest = JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8')) as Manifest;
  const entries = Object.entries(manifest.exports).flatMap(([subpath, target]): Entry[] => {
    const name = /^\.\/dist\/(.+)\.js$/.exec(target)?.[1];
    if (!name) return [];
    const specifier = manifest.name + subpath.slice(1);
    return [{ specifier, subpath, name, source: join(directory, 'src', `${name}.ts`) }];
  });
  return { name: manifest.name, folder: basename(directory), directory, entries };
}

/** The workspace members directly under a top-level folder, as absolute paths. */
export function membersOf(parent: string): string[] {
  return readdirSync(join(repoRoot, parent))
    .map((folder) => join(repoRoot, parent, folder))
    .filter((directory) => existsSync(join(directory, 'package.json')));
}

/** The private packages in `bundled/`, which are built into each package that imports them. */
export function listBundled(): Pick<Entry, 'specifier' | 'source'>[] {
  return membersOf('bundled').map((directory) => ({
    specifier: `@bundled/${basename(directory)}`,
    source: join(directory, 'src/index.ts'),
  }));
}

export function listPackages(): Package[] {
  return membersOf('packages').map(readPackage);
}
