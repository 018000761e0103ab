import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Alias } from 'vite';
import type { TestProjectInlineConfiguration } from 'vitest/config';
import { listPackages, membersOf, repoRoot } from './tooling/packages.ts';

// Tests import packages by name and get their source, so coverage needs no source maps.
const sources: Alias[] = listPackages()
  .flatMap(({ entries }) => entries)
  .map(({ specifier, source }) => ({ find: new RegExp(`^${specifier}$`), replacement: source }));

function project(root: string, name = basename(root), alias: Alias[] = []) {
  const typeTests = join(root, '__tests__', 'tsconfig.json');
  return {
    resolve: { alias: [...sources, ...alias] },
    oxc: { jsx: { runtime: 'automatic' } },
    test: {
      name,
      root,
      include: ['__tests__/**/*.test.{ts,tsx}'],
      execArgv: ['--expose-gc'],
      testTimeout: 30_000,
      typecheck: { enabled: existsSync(typeTests) && !alias.length, tsconfig: typeTests },
    },
  } satisfies TestProjectInlineConfiguration;
}

const react18: Alias[] = ['react', 'react-dom'].map((name) => ({
  find: name,
  replacement: join(repoRoot, 'tooling/react-18/node_modules', name),
}));

const members = [
  ...['packages', 'examples', 'apps', 'tooling'].flatMap(membersOf),
  join(repoRoot, 'benchmarks'),
];

export default [
  ...members.filter((root) => existsSync(join(root, '__tests__'))).map((root) => project(root)),
  project(join(repoRoot, 'packages/react'), 'react-18', react18),
];
