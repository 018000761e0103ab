import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'tsdown';
import { listBundled, readPackage } from './packages.ts';
import { shortenPrivateNames } from './private-names.ts';

// Every package builds with this file; its entries follow from its `exports` and its `bin`.
const pkg = readPackage(process.cwd());
const { directory, entries } = pkg;
const { bin = {} } = JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8')) as {
  bin?: Record<string, string>;
};

const executables = Object.values(bin).map((target) => target.replace(/^(\.\/)?dist\/|\.js$/g, ''));

// TypeScript emits no declarations for a file that it reaches through node_modules.
const paths = Object.fromEntries(
  listBundled().map(({ specifier, source }) => [specifier, [source]]),
);

export default defineConfig({
  cwd: directory,
  entry: Object.fromEntries([
    ...entries.map(({ name, source }) => [name, source]),
    ...executables.map((name) => [name, join(directory, 'src', `${name}.ts`)]),
  ]),
  format: 'esm',
  // Any other platform would settle `process.env.NODE_ENV` or rename the files to `.mjs`.
  platform: 'neutral',
  deps: { neverBundle: [/^node:/] },
  plugins: [shortenPrivateNames(pkg)],
  dts: { compilerOptions: { paths } },
  logLevel: 'warn',
});
