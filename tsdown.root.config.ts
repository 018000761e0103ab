import { defineConfig } from 'tsdown';
import { listRootEntries } from './scripts/packaging/root-package.ts';

// All libraries in one build, so that their entries share one copy of core. It runs under npm,
// where no workspace links the packages, so their names are mapped to source here.
const entries = listRootEntries();
const sources = new Map(entries.map(({ specifier, source }) => [specifier, source]));
const paths = Object.fromEntries(entries.map(({ specifier, source }) => [specifier, [source]]));

export default defineConfig({
  entry: Object.fromEntries(entries.map(({ name, source }) => [name, source])),
  format: 'esm',
  platform: 'neutral',
  deps: { neverBundle: [/^node:/] },
  plugins: [{ name: 'workspace-sources', resolveId: (specifier) => sources.get(specifier) }],
  dts: { compilerOptions: { paths } },
  logLevel: 'warn',
});
