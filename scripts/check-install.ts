// Installs Triggery by both routes outside the checkout, then type-checks and runs the docs'
// examples there. The tarballs must be packed first; the git route sees committed work only.
import { ok } from 'node:assert';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { listPackages, repoRoot } from '../tooling/packages.ts';
import { checkDirectives, checkModeIsOpen } from './check-dist.ts';
import { writeConsumer } from './consumer.ts';
import { readManifest } from './manifest.ts';
import { listLibraries, listRootEntries, toRootImports } from './root-package.ts';
import { run } from './run.ts';
import { tarballOf } from './tarballs.ts';

function install(project: string, ...sources: string[]): void {
  run(project, 'npm', 'install', '--no-audit', '--no-fund', '--loglevel=error', ...sources);
}

function runInstalled(project: string, executable: string, ...args: string[]): void {
  run(project, join(project, 'node_modules/.bin', executable), ...args);
}

function checkPapers(installed: string): void {
  for (const file of ['README.md', 'LICENSE']) {
    ok(existsSync(join(installed, file)), `${installed} came without its ${file}.`);
  }
}

function fromTarballs(project: string): void {
  const packages = listPackages();
  const tarballs = packages.map(tarballOf);
  for (const tarball of tarballs) {
    ok(existsSync(tarball), `${tarball} is missing. Run \`npm run pack\` first.`);
    run(repoRoot, 'publint', 'run', '--strict', tarball);
    run(repoRoot, 'attw', '--profile', 'esm-only', '--format', 'table-flipped', tarball);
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
}

const routes = new Map([
  ['tarballs', fromTarballs],
  ['git', fromGit],
]);
const requested = process.argv.slice(2);

for (const name of requested.length ? requested : routes.keys()) {
  const installInto = routes.get(name);
  ok(installInto, `There is no route "${name}". Choose from: ${[...routes.keys()].join(', ')}.`);
  const project = mkdtempSync(join(tmpdir(), `triggery-${name}-`));
  console.log(`\nInstalling from ${name} into ${project}, which is kept if a check fails.`);
  installInto(project);
  runInstalled(project, 'tsc');
  runInstalled(project, 'tsc', '--project', 'tsconfig.register.json');
  runInstalled(project, 'vitest', 'run');
  rmSync(project, { recursive: true });
}
