// How each kind of resolver finds an entry. `file` is its path without the extension: `./dist/flow`.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';

export type Conditions = Record<string, string>;

/** Solid, MobX and Reatom load apart for `import` and `require`, so these use their caller's. */
const followsItsCaller = /\/(solid|mobx|reatom)(\/|$)/;

/**
 * Whoever can load an ES module gets it for `require` too, so that a program has one engine. Metro
 * and Jest's React Native preset share a condition, and only CommonJS suits both.
 */
export function conditionsOf(specifier: string, file: string): Conditions {
  const [esm, commonJs] = [`${file}.js`, `${file}.cjs`];
  const oneCopy = { 'react-native': commonJs, module: esm, 'module-sync': esm };
  return { ...(followsItsCaller.test(specifier) ? {} : oneCopy), require: commonJs, default: esm };
}

/** For resolvers that do not read `exports`. */
export function legacyFields(file: string): Record<'main' | 'module' | 'types', string> {
  return { main: `${file}.cjs`, module: `${file}.js`, types: `${file}.d.cts` };
}

/** Those resolvers take a subpath for a folder, so it gets one that points at the entry. */
export function writeSubpathFolder(packageFolder: string, subpath: string, file: string): void {
  const manifest = { ...legacyFields(posix.relative(subpath, file)), sideEffects: false };
  mkdirSync(join(packageFolder, subpath), { recursive: true });
  writeFileSync(
    join(packageFolder, subpath, 'package.json'),
    `${JSON.stringify(manifest, null, 2)}\n`,
  );
}
