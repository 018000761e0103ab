// Every package beside the oldest, and then the newest, Node, TypeScript and peers that we support.
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { listPackages, repoRoot, type Package } from '../../tooling/packages.ts';
import { pinnedPeers, readManifest, thirdParty, type Ranges } from '../manifest.ts';
import { tarballOf } from '../packaging/tarballs.ts';
import { outputOf, run } from '../run.ts';
import { install } from './npm.ts';
import { checkServerStarts } from './server.ts';

interface Versions {
  readonly node: string;
  readonly packages: Package[];
  readonly dependencies: Ranges;
  /** Each `moduleResolution` that this TypeScript has, with a `module` that it goes with. */
  readonly resolutions: Record<string, string>;
}

async function firstRelease(name: string, range: string): Promise<string> {
  const listed = await outputOf(repoRoot, 'npm', 'view', `${name}@${range}`, 'version', '--json');
  const releases = [JSON.parse(listed) as string | string[]].flat();
  return releases.sort(new Intl.Collator('en', { numeric: true }).compare)[0]!;
}

/** The first release in each range that the manifests state. */
async function oldestPeers(packages: Package[]): Promise<Ranges> {
  const ranges: Ranges = Object.assign(
    {},
    ...packages.map(({ directory }) => thirdParty(readManifest(directory).peerDependencies)),
  );
  const oldest: Ranges = {};
  for (const [name, range] of Object.entries(ranges))
    oldest[name] = await firstRelease(name, range);
  console.log(oldest);
  return oldest;
}

function fetchNode(folder: string, version: string): string {
  const prefix = join(folder, 'node');
  const options = ['--yes', '--quiet', '--prefix', prefix, '--channel', 'conda-forge'];
  run(folder, 'micromamba', 'create', ...options, `nodejs=${version}`);
  return join(prefix, 'bin/node');
}

function checkTypes(project: string, node: string, { packages, resolutions }: Versions): void {
  const entries = packages
    .filter(({ folder }) => !['cli', 'codemod', 'eslint-plugin', 'vite'].includes(folder))
    .flatMap(({ entries }) => entries.map(({ specifier }) => specifier))
    .map((specifier, index) => `export * as entry${index} from '${specifier}';\n`);
  writeFileSync(join(project, 'entries.ts'), entries.join(''));
  cpSync(join(repoRoot, '.ci/consumer/register.ts'), join(project, 'register.ts'));
  cpSync(join(project, 'program.ts'), join(project, 'program.mts'));

  for (const [moduleResolution, module] of Object.entries(resolutions)) {
    const compilerOptions = {
      ...{ module, moduleResolution, target: 'es2022', strict: true, skipLibCheck: true },
      // A library's own declarations must be able to name our types.
      ...{ declaration: true, emitDeclarationOnly: true, outDir: 'out', types: [] },
    };
    // The project is CommonJS, so under node16 the two programs get different declarations.
    for (const files of [['program.ts', 'program.mts', 'entries.ts'], ['register.ts']]) {
      const config = `tsconfig.${moduleResolution}.json`;
      writeFileSync(join(project, config), JSON.stringify({ compilerOptions, files }));
      run(project, node, 'node_modules/.bin/tsc', '--project', config);
    }
  }
}

async function checkVersions(folder: string, versions: Versions): Promise<void> {
  const { packages, dependencies } = versions;
  const project = join(folder, 'project');
  const node = fetchNode(folder, versions.node);
  cpSync(join(repoRoot, '.ci/versions-consumer'), project, { recursive: true });
  cpSync(join(repoRoot, '.ci/toolchains-consumer/race.cjs'), join(project, 'race.cjs'));
  writeFileSync(join(project, 'package.json'), JSON.stringify({ private: true, dependencies }));
  install(project, '--strict-peer-deps', ...packages.map(tarballOf));

  checkTypes(project, node, versions);
  for (const test of ['stores', 'vue', 'tools', 'explore']) run(project, node, `${test}.test.mjs`);
  if (packages.some(({ folder }) => folder === 'solid')) {
    run(project, node, '--conditions=browser', 'solid.test.mjs');
  }
  await checkServerStarts(project, node);
}

export async function checkOldest(folder: string): Promise<void> {
  const packages = listPackages();
  const peers = await oldestPeers(packages);
  return checkVersions(folder, {
    node: '20.12.2',
    packages,
    dependencies: {
      ...peers,
      '@types/react': '18.0.0',
      'react-test-renderer': peers.react!,
      typescript: '5.0.2',
    },
    resolutions: { node: 'commonjs', node16: 'node16', bundler: 'esnext' },
  });
}

export function checkNewest(folder: string): Promise<void> {
  // Solid 2 must install beside the other packages. Our binding is for Solid 1.
  const packages = listPackages().filter(({ folder }) => folder !== 'solid');
  const peers: Ranges = Object.assign({}, ...packages.map(pinnedPeers));
  const { eslint, vite } = readManifest(repoRoot).devDependencies!;
  return checkVersions(folder, {
    node: '26.10.0',
    packages,
    dependencies: {
      ...peers,
      eslint: eslint!,
      jotai: '3.0.2',
      'react-test-renderer': peers.react!,
      'solid-js': '2.0.6',
      typescript: '7.1.2',
      vite: vite!,
    },
    resolutions: { nodenext: 'nodenext', bundler: 'esnext' },
  });
}
