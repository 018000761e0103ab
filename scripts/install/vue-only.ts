// A Vue project that takes a store adapter from the tarballs, and must not get React with it.
import { doesNotMatch, ok } from 'node:assert';
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { listPackages, repoRoot } from '../../tooling/packages.ts';
import { pinnedPeers, readManifest, type Ranges } from '../manifest.ts';
import { tarballOf } from '../packaging/tarballs.ts';
import { run } from '../run.ts';
import { binOf, installFlags } from './npm.ts';

const folders = ['core', 'vue', 'zustand'];
const unwanted = ['react', 'react-dom', '@types/react', '@triggery/react'];

function manifest(): string {
  const packages = listPackages().filter(({ folder }) => folders.includes(folder));
  const pins: Ranges = Object.assign(
    { ...readManifest(repoRoot).devDependencies },
    ...packages.map(pinnedPeers),
  );
  const dependencies = Object.fromEntries([
    ...['vue', 'zustand', 'typescript', 'happy-dom'].map((name) => [name, pins[name]]),
    ...packages.map((pkg) => [pkg.name, `file:${tarballOf(pkg)}`]),
  ]);
  return JSON.stringify({ private: true, type: 'module', dependencies });
}

function installWithoutPeerWarning(project: string): void {
  const flags = [...installFlags, '--strict-peer-deps'];
  const { status, stderr } = spawnSync('npm', ['install', '--loglevel=warn', ...flags], {
    cwd: project,
    encoding: 'utf8',
  });
  ok(status === 0, `npm install failed:\n${stderr}`);
  doesNotMatch(stderr, /peer|ERESOLVE/i);
}

export function checkVueOnly(project: string): void {
  cpSync(join(repoRoot, '.ci/vue-consumer'), project, { recursive: true });
  writeFileSync(join(project, 'package.json'), manifest());
  installWithoutPeerWarning(project);
  for (const name of unwanted) {
    ok(!existsSync(join(project, 'node_modules', name)), `A Vue-only project was given ${name}.`);
  }
  run(project, binOf(project, 'tsc'));
  run(project, process.execPath, 'main.js');
}
