import { readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';

/** Tarballs install as `@triggery/core`; the Git repository installs as `triggery/core`. */
export type PackagePrefix = '@triggery/' | 'triggery/';

function dependenciesIn(directory: string): string[] {
  try {
    const text = readFileSync(join(directory, 'package.json'), 'utf8');
    const { dependencies, devDependencies, peerDependencies } = JSON.parse(text.trim());
    return Object.keys({ ...dependencies, ...devDependencies, ...peerDependencies });
  } catch {
    // A missing or broken manifest says nothing; one further up may.
    return [];
  }
}

/** How the project around `directory` imports Triggery, by the nearest manifest that names it. */
export function detectPackagePrefix(directory: string): PackagePrefix {
  const folder = resolve(directory);
  const names = dependenciesIn(folder);
  if (names.includes('@triggery/core')) return '@triggery/';
  if (names.includes('triggery')) return 'triggery/';
  return dirname(folder) === folder ? '@triggery/' : detectPackagePrefix(dirname(folder));
}

/** The specifier by which a file in `directory` imports `target`. */
export function relativeSpecifier(directory: string, target: string): string {
  const path = relative(directory, target).replaceAll(sep, '/');
  return /^\.\.(\/|$)/.test(path) ? path : `./${path}`;
}
