// Installs Triggery by both routes outside the checkout, then type-checks and runs the docs'
// examples there; then a Vue-only project and a server.
// The tarballs must be packed first; the git route sees committed work only.
import { ok } from 'node:assert';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { listPackages, repoRoot } from '../tooling/packages.ts';
import { checkDirectives, checkModeIsOpen } from './check-dist.ts';
import { checkTarball } from './check-tarball.ts';
import { writeConsumer } from './consumer.ts';
import { readManifest } from './manifest.ts';
import { listLibraries, listRootEntries, toRootImports } from './root-package.ts';
import { run } from './run.ts';
import { checkServerConsumer } from './server-consumer.ts';
import { checkStarters } from './starters.ts';
import { tarballOf } from './tarballs.ts';
import { checkVueConsumer } from './vue-consumer.ts';

function install(project: string, ...sources: string[]): void {
  const flags = ['--no-audit', '--no-fund', '--prefer-offline', '--loglevel=error'];
  run(project, 'npm', 'install', ...flags, ...sources);
}

function runInstalled(project: string, executable: string, ...args: string[]): void {
  run(project, join(project, 'node_modules/.bin', executable), ...args);
}

function checkPapers(installed: string): void {
  for (const file of ['README.md', 'LICENSE']) {
    ok(existsSync(join(installed, file)), `${installed} came without its ${file}.`);
  }
}

function checkConsumer(project: string): void {
  runInstalled(project, 'tsc');
  runInstalled(project, 'tsc', '--project', 'tsconfig.register.json');
  runInstalled(project, 'vitest', 'run');
}

async function fromTarballs(project: string): Promise<void> {
  const packages = listPackages();
  const tarballs = packages.map(tarballOf);
  for (const tarball of tarballs) {
    ok(existsSync(tarball), `${tarball} is missing. Run \`npm run pack\` first.`);
    await checkTarball(tarball);
  }

  writeConsumer(project, packages, (code) => code);
  install(project, ...tarballs);

  for (const { name, directory, entries } of packages) {
    const installed = join(project, 'node_modules', name);
    checkPapers(installed);
    checkDirectives(join(installed, 'dist'), entries);
    checkModeIsOpen(join(installed, 'dist'), join(directory, 'src'));
    for (const executable of Object.keys(readManifest(directory).bin ?? {})) {
      runInstalled(project, executable, '--help');
    }
  }
  checkConsumer(project);
}

function fromGit(project: string): void {
  const libraries = listLibraries();
  writeConsumer(project, libraries, toRootImports);
  install(project, `git+${pathToFileURL(resolve(repoRoot)).href}`);

  const installed = join(project, 'node_modules/triggery');
  checkPapers(installed);
  checkDirectives(join(installed, 'dist'), listRootEntries());
  for (const { directory } of libraries) {
    checkModeIsOpen(join(installed, 'dist'), join(directory, 'src'));
  }
  checkConsumer(project);
}

const routes = new Map<string, (project: string) => void | Promise<void>>([
  ['tarballs', fromTarballs],
  ['git', fromGit],
  ['vue-only', checkVueConsumer],
  ['server', checkServerConsumer],
  ['starters', checkStarters],
]);
const requested = process.argv.slice(2);

for (const name of requested.length ? requested : routes.keys()) {
  const installInto = routes.get(name);
  ok(installInto, `There is no route "${name}". Choose from: ${[...routes.keys()].join(', ')}.`);
  const project = mkdtempSync(join(tmpdir(), `triggery-${name}-`));
  console.log(`\nInstalling from ${name} into ${project}, which is kept if a check fails.`);
  await installInto(project);
  rmSync(project, { recursive: true });
}
