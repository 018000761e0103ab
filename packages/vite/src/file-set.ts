import { posix } from 'node:path';
import picomatch from 'picomatch';
import { globSync } from 'tinyglobby';

/** The files that some globs match. Paths come out absolute, with forward slashes. */
export interface FileSet {
  list(): string[];
  has(file: string): boolean;
  folders(): string[];
}

const WINDOWS_PATH = /^(?:[a-z]:|\\\\)/i;

/** Vite's ids use forward slashes everywhere. Outside Windows a backslash is part of a name. */
function toForwardSlashes(path: string): string {
  return WINDOWS_PATH.test(path) ? path.replaceAll('\\', '/') : path;
}

export function createFileSet(givenRoot: string, globs: readonly string[]): FileSet {
  const root = toForwardSlashes(givenRoot);

  // Only relative paths meet a glob, so a root such as `app (old)` is never read as a pattern.
  function fromRoot(given: string): string {
    const path = toForwardSlashes(given);
    const isAbsolute = posix.isAbsolute(path) || WINDOWS_PATH.test(path);
    return isAbsolute ? posix.relative(`/${root}`, `/${path}`) : path;
  }

  const include = globs.filter((glob) => !glob.startsWith('!')).map(fromRoot);
  const ignore = globs
    .filter((glob) => glob.startsWith('!'))
    .map((glob) => fromRoot(glob.slice(1)));
  const bases = include.map((glob) => picomatch.scan(glob, { unescape: true }).base);
  if (!include.some((glob) => glob.includes('node_modules'))) {
    // `**` does not match `..`, so a folder outside the root needs a pattern of its own.
    const parents = include.map((glob) => /^(?:\.\.\/)*/.exec(glob)![0]);
    ignore.push(...parents.map((parent) => `${parent}**/node_modules/**`));
  }
  const matches = picomatch(include, { ignore });

  return {
    list: () =>
      globSync(include, { cwd: root, ignore, absolute: true, expandDirectories: false }).sort(),
    has: (file) => matches(fromRoot(file)),
    folders: () => bases.map((base) => posix.join(root, base)),
  };
}
