import { relative } from 'node:path';
import type { KnipConfig } from 'knip';
import { readManifest } from './scripts/manifest.ts';
import { listPackages, type Package } from './tooling/packages.ts';

type Workspaces = NonNullable<Extract<KnipConfig, { workspaces?: unknown }>['workspaces']>;
type Workspace = Workspaces[string];

const packages = listPackages();
const tests = '__tests__/**/*.{test,test-d}.{ts,tsx}';

const particulars: Record<string, Workspace> = {
  cli: {
    // Copied into users' projects, where `check:install` builds and runs them.
    ignore: ['starters/**'],
    // Imported by the lint rules, which the build bundles.
    ignoreDependencies: ['@typescript-eslint/utils'],
  },
  codemod: {
    // Input for the codemods, read as text.
    ignore: ['__tests__/corpus/**', '__tests__/listeners/shop/**', '__tests__/sagas/app/**'],
    // Imported by that input and by the code generated from it, which the tests compile and run.
    ignoreDependencies: ['@reduxjs/toolkit', '@triggery/redux', 'redux-saga', 'typed-redux-saga'],
  },
  // The name of the package that a git install gives, whose types `client.d.cts` also accepts.
  vite: { ignoreDependencies: ['triggery'] },
  server: {
    // The server finds these by their names.
    entry: ['__tests__/*-steps/*.{step,stream}.ts'],
    // System programs that the tests run.
    ignoreBinaries: ['openssl', 'pgbouncer', 'prlimit'],
  },
};

function packageWorkspace({ folder, directory, entries }: Package): Workspace {
  const { entry = [], ...rest } = particulars[folder] ?? {};
  const sources = entries.map(({ source }) => relative(directory, source));
  const executables = readManifest(directory).bin ? ['src/bin.ts'] : [];
  return { ...rest, entry: [...sources, ...executables, tests, entry].flat() };
}

/** The packages that a page's samples import. The manual's build checks their other imports. */
function importsOfSamples(page: string): string {
  const specifiers = page.match(/(?<=^(?:import|}) .*from )'[@\w][^']*'/gm) ?? [];
  return specifiers.map((specifier) => `import ${specifier};`).join('\n');
}

export default {
  compilers: { md: importsOfSamples },
  // Pages are read for their imports only; nothing imports a README.
  ignoreFiles: ['**/*.md'],
  // The root lists every library's peers as optional, for the package that a git install gives.
  exclude: ['optionalPeerDependencies'],
  workspaces: {
    '.': {
      // Projects that `check:install` copies out of the checkout, with dependencies of their own.
      ignore: ['.ci/**'],
    },
    ...Object.fromEntries(packages.map((pkg) => [`packages/${pkg.folder}`, packageWorkspace(pkg)])),
    scripts: { entry: ['screenshot.ts', 'add/bin.ts', tests] },
    // The playground loads a preset as text, and reads its exports when it runs.
    'apps/docs': { entry: ['**/*.md', 'presets/*.ts'] },
    benchmarks: {
      // Bundled by name and run in other processes or in a page.
      entry: [
        'src/{cell,turns,print-cpu-time}.ts',
        'src/libraries/*.ts',
        'src/server/{cell,load}.ts',
        'src/pages/{react,solid,vue,devtools}.ts',
      ],
      // Their executables are run by path.
      ignoreDependencies: ['@triggery/cli', '@triggery/codemod'],
    },
    // The Vite plugin finds these by their names.
    'examples/admin': { entry: ['src/features/*/index.ts', 'src/**/*.trigger.ts'] },
    // The server finds these by their names.
    'examples/orders': { entry: ['steps/*.{step,stream}.ts'] },
    // Reached through an alias in vitest.workspace.ts.
    'tooling/react-18': { ignoreDependencies: ['react', 'react-dom'] },
  },
} satisfies KnipConfig;
