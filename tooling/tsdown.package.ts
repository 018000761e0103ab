import { defineConfig } from 'tsdown';
import { readPackage } from './packages.ts';

// Every package builds with this file; its entries follow from its `exports`.
const { directory, entries } = readPackage(process.cwd());

export default defineConfig({
  cwd: directory,
  entry: Object.fromEntries(entries.map(({ name, source }) => [name, source])),
  format: 'esm',
  platform: 'neutral',
  dts: true,
  logLevel: 'warn',
});
