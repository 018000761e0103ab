import { existsSync } from 'node:fs';
import { basename, join, normalize } from 'node:path';
import type { Alias, Plugin } from 'vite';
import type { TestProjectInlineConfiguration } from 'vitest/config';
import {
  listPackages,
  membersOf,
  readPackage,
  repoRoot,
  type Package,
} from './tooling/packages.ts';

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
      // Loading ESLint anew for each rule's file would take longer than all its tests.
      isolate: name !== 'eslint-plugin',
      typecheck: { enabled: existsSync(typeTests) && !alias.length, tsconfig: typeTests },
    },
  } satisfies TestProjectInlineConfiguration;
}

const react18: Alias[] = ['react', 'react-dom'].map((name) => ({
  find: name,
  replacement: join(repoRoot, 'tooling/react-18/node_modules', name),
}));

/** Node would resolve Solid's server build. */
function projectWithSolidClient(root: string) {
  const client = project(root);
  const builds = { 'solid-js': 'dist/dev.js', 'solid-js/web': 'web/dist/dev.js' };
  for (const [name, file] of Object.entries(builds)) {
    const replacement = join(root, 'node_modules/solid-js', file);
    client.resolve.alias.push({ find: new RegExp(`^${name}$`), replacement });
  }
  Object.assign(client.test, { server: { deps: { inline: [/solid-js/] } } });
  return client;
}

function solidProjects(root: string) {
  const [client, server] = [projectWithSolidClient(root), project(root, 'solid-server')];
  const serverTests = '__tests__/server/**/*.test.ts';
  Object.assign(client.test, { exclude: [serverTests] });
  Object.assign(server.test, { include: [serverTests], typecheck: { enabled: false } });
  return [client, server];
}

const core = readPackage(join(repoRoot, 'packages/core'));
const features = readPackage(join(repoRoot, 'packages/features'));
const coreDist = join(core.directory, 'dist');

/** Some of a project's tests on the built files of packages whose private names are shortened. */
function onBuilt(
  packages: Package[],
  base: ReturnType<typeof project>,
  name: string,
  include = base.test.include,
) {
  const built: Alias[] = packages.flatMap(({ directory, entries }) =>
    entries.map((entry) => ({
      find: new RegExp(`^${entry.specifier}$`),
      replacement: join(directory, 'dist', `${entry.name}.js`),
    })),
  );
  return {
    ...base,
    resolve: { alias: [...built, ...base.resolve.alias] },
    test: { ...base.test, name, include, typecheck: { enabled: false } },
  };
}

/** As an app's bundler does it, but for core alone: React's production build has no `act`. */
const productionCore: Plugin = {
  name: 'production-core',
  enforce: 'pre',
  transform(code, id) {
    if (!normalize(id).startsWith(coreDist)) return;
    return code.replaceAll('process.env.NODE_ENV', "'production'");
  },
};

/** The files of a binding's project that run the shared suite. */
function inProduction(base: ReturnType<typeof project>) {
  const files =
    base.test.name === 'solid-server'
      ? 'server/server-rendering'
      : '{shared-behaviour,server-rendering}';
  const built = onBuilt([core], base, `${base.test.name}-production`, [
    `__tests__/${files}.test.ts`,
  ]);
  return {
    ...built,
    plugins: [productionCore],
    test: { ...built.test, env: { CORE_MODE: 'production' } },
  };
}

function projectsOf(root: string) {
  if (basename(root) === 'solid') return solidProjects(root);
  return [basename(root) === 'features' ? projectWithSolidClient(root) : project(root)];
}

const members = [
  ...['packages', 'examples', 'apps', 'tooling'].flatMap(membersOf),
  join(repoRoot, 'benchmarks'),
  join(repoRoot, 'scripts'),
];

export default [
  ...members.filter((root) => existsSync(join(root, '__tests__'))).flatMap(projectsOf),
  project(join(repoRoot, 'packages/react'), 'react-18', react18),
  onBuilt([core], project(core.directory), 'core-built'),
  onBuilt([core, features], projectWithSolidClient(features.directory), 'features-built'),
  ...['react', 'solid', 'vue']
    .flatMap((binding) => projectsOf(join(repoRoot, 'packages', binding)))
    .map(inProduction),
];
