import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { globbySync } from 'globby';

const sourceFile = /(?<!\.d|\.min)\.([cm]?[jt]s|[jt]sx|vue)$/;
const testFile =
  /(^|\/)__(tests|mocks|fixtures)__\/|^(tests?|e2e|cypress)\/|\.(test|test-d|spec|stories|cy)\.\w+$/;
const outputFolders = new Set(['dist', 'build', 'out', 'coverage']);

export function withSlashes(path: string): string {
  return path.split(sep).join('/');
}

/** Takes a path relative to the project, with forward slashes. */
export function isTestFile(path: string): boolean {
  return testFile.test(path);
}

export function projectRoot(directory: string): string {
  const root = resolve(directory);
  const stats = statSync(root, { throwIfNoEntry: false });
  if (stats?.isDirectory()) return root;
  const cause = stats ? 'is a file' : 'does not exist';
  throw new Error(`${root} ${cause}. Name the folder of your project.`);
}

function isCompilerOutput(path: string): boolean {
  const source = path.replace(/\.([cm]?)jsx?$/, '.$1ts');
  return source !== path && (existsSync(source) || existsSync(`${source}x`));
}

/** Deeper in a package, `build` may well be the name of a feature. */
function isInOutputFolder(root: string, path: string): boolean {
  const folder = dirname(path);
  if (folder === '.') return false;
  const isOutput =
    outputFolders.has(basename(folder)) && existsSync(join(root, dirname(folder), 'package.json'));
  return isOutput || isInOutputFolder(root, folder);
}

/** The source files under a folder, sorted. Links are left to the imports that lead to them. */
export function listSourceFiles(root: string): string[] {
  return globbySync('**', {
    cwd: root,
    ignore: ['**/node_modules/**', '**/.*/**'],
    // The option `gitignore` would also follow the files above the root.
    ignoreFiles: '**/.gitignore',
    followSymbolicLinks: false,
    // An ignored folder may be unreadable, as a database's volume is.
    suppressErrors: true,
  })
    .filter((path) => sourceFile.test(path) && !isInOutputFolder(root, path))
    .map((path) => join(root, path))
    .filter((path) => !isCompilerOutput(path))
    .sort();
}

/** Gives each file one path, however it is reached, and keeps the root as the user spelt it. */
export function canonicalPaths(root: string): (path: string) => string {
  const realRoot = realpathSync(root);
  return (path) => {
    const real = realpathSync(path);
    return withSlashes(real.startsWith(realRoot + sep) ? root + real.slice(realRoot.length) : real);
  };
}
