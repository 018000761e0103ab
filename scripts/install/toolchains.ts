// A CommonJS project that takes every library from the tarballs, and runs triggers under Jest,
// Node, webpack, and Metro with Hermes.
import { match, ok } from 'node:assert';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { listPackages, repoRoot } from '../../tooling/packages.ts';
import { pinnedPeers } from '../manifest.ts';
import { tarballOf } from '../packaging/tarballs.ts';
import { outputOf, run } from '../run.ts';
import { binOf, install } from './npm.ts';

/** These run in no app and in no app's tests. */
const buildTools = ['cli', 'codemod', 'eslint-plugin', 'vite'];
const libraries = listPackages().filter(({ folder }) => !buildTools.includes(folder));

const toolchains = {
  '@react-native/metro-config': '0.79.7',
  'hermes-engine-cli': '0.12.0',
  jest: '29.7.0',
  react: '19.0.0',
  'react-native': '0.79.7',
  'react-test-renderer': '19.0.0',
  webpack: '5.114.4',
};

function writeProject(project: string): void {
  cpSync(join(repoRoot, '.ci/toolchains-consumer'), project, { recursive: true });
  mkdirSync(join(project, 'dist'));
  const dependencies = Object.assign({}, ...libraries.map(pinnedPeers), toolchains);
  writeFileSync(join(project, 'package.json'), JSON.stringify({ private: true, dependencies }));
  const entries = libraries.flatMap(({ entries }) => entries.map(({ specifier }) => specifier));
  writeFileSync(join(project, 'entries.json'), JSON.stringify(entries));
}

/** Neither Node nor Hermes fails by itself when a check never ends. */
async function checkApp(project: string, command: string, ...args: string[]): Promise<void> {
  const output = await outputOf(project, command, ...args);
  console.log(`$ ${command} ${args.join(' ')}\n${output}`);
  match(output, /^All checks passed\.$/m);
}

function checkOneForm(sourceMap: string): void {
  const { sources } = JSON.parse(readFileSync(sourceMap, 'utf8')) as { sources: string[] };
  const ours = sources.filter((source) => source.includes('node_modules/@triggery/'));
  const forms = new Set(ours.map((source) => extname(source)));
  ok(forms.size === 1, `${sourceMap} must hold one module form, but has:\n${ours.join('\n')}`);
}

async function checkBundle(project: string, name: string, ...engine: [string, ...string[]]) {
  const bundle = join('dist', `${name}.js`);
  await outputOf(project, process.execPath, 'bundle.cjs', name);
  checkOneForm(join(project, `${bundle}.map`));
  await checkApp(project, ...engine, bundle);
}

export async function checkToolchains(project: string): Promise<void> {
  writeProject(project);
  install(project, ...libraries.map(tarballOf));
  run(project, binOf(project, 'jest'));
  await checkApp(project, process.execPath, 'app.mjs');

  const programs = process.platform === 'darwin' ? 'osx-bin' : 'linux64-bin';
  const hermes = join('node_modules/hermes-engine-cli', programs, 'hermes');
  await Promise.all([
    checkBundle(project, 'webpack', process.execPath),
    checkBundle(project, 'metro-with-exports', hermes, '-w', '-Xmicrotask-queue'),
    checkBundle(project, 'metro-without-exports', hermes, '-w', '-Xmicrotask-queue'),
  ]);
}
