import { readdirSync, readFileSync, realpathSync, statSync, type Dirent } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';

interface IgnoreFile {
  directory: string;
  rules: Ignore;
}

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

function isIgnored(path: string, isFolder: boolean, ignoreFiles: IgnoreFile[]): boolean {
  let ignored = false;
  for (const { directory, rules } of ignoreFiles) {
    const verdict = rules.test(withSlashes(relative(directory, path)) + (isFolder ? '/' : ''));
    if (verdict.ignored || verdict.unignored) ignored = verdict.ignored;
  }
  return ignored;
}

function isCompilerOutput(name: string, siblings: Set<string>): boolean {
  const source = name.replace(/\.([cm]?)jsx?$/, '.$1ts');
  return source !== name && (siblings.has(source) || siblings.has(`${source}x`));
}

function visit(directory: string, inherited: IgnoreFile[], found: string[]): void {
  const entries: Dirent[] = readdirSync(directory, { withFileTypes: true });
  const names = new Set(entries.map(({ name }) => name));
  const ignoreFiles = [...inherited];
  if (names.has('.gitignore')) {
    const rules = ignore().add(readFileSync(join(directory, '.gitignore'), 'utf8'));
    ignoreFiles.push({ directory, rules });
  }
  for (const entry of entries) {
    const { name } = entry;
    const path = join(directory, name);
    if (name.startsWith('.') || name === 'node_modules') continue;
    if (entry.isDirectory()) {
      // Deeper in a package, `build` may well be the name of a feature.
      const isOutput = outputFolders.has(name) && names.has('package.json');
      if (!isOutput && !isIgnored(path, true, ignoreFiles)) visit(path, ignoreFiles, found);
    } else if (entry.isFile() && sourceFile.test(name) && !isCompilerOutput(name, names)) {
      if (!isIgnored(path, false, ignoreFiles)) found.push(path);
    }
  }
}

/** The source files under a folder, sorted. Links are left to the imports that lead to them. */
export function listSourceFiles(root: string): string[] {
  const found: string[] = [];
  visit(root, [], found);
  return found.sort();
}

/** Gives each file one path, however it is reached, and keeps the root as the user spelt it. */
export function canonicalPaths(root: string): (path: string) => string {
  const realRoot = realpathSync(root);
  return (path) => {
    const real = realpathSync(path);
    return withSlashes(real.startsWith(realRoot + sep) ? root + real.slice(realRoot.length) : real);
  };
}
