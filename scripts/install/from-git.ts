// The two ways to get the last commit from a git URL.
import { ok } from 'node:assert';
import { cpSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { listPackages, repoRoot } from '../../tooling/packages.ts';
import { listLibraries, listRootEntries, toRootImports } from '../packaging/root-package.ts';
import { run } from '../run.ts';
import { checkConsumer, writeConsumer } from './consumer.ts';
import { checkDirectives, checkModeIsOpen, checkPapers } from './installed-files.ts';
import { binOf, install, installFlags } from './npm.ts';

const url = `git+${pathToFileURL(resolve(repoRoot)).href}`;

/** Every library, as the one package `triggery`. */
function checkSinglePackage(project: string): void {
  const libraries = listLibraries();
  writeConsumer(project, libraries, toRootImports);
  install(project, url);

  const installed = join(project, 'node_modules/triggery');
  checkPapers(installed);
  checkDirectives(join(installed, 'dist'), listRootEntries());
  for (const { directory } of libraries) {
    checkModeIsOpen(join(installed, 'dist'), join(directory, 'src'));
  }
  checkConsumer(project);
}

/** The command that adds any package. The packages that come as tarballs only are the ones to try. */
function checkCommand(project: string): void {
  const libraries = listLibraries().map(({ name }) => name);
  const others = listPackages().filter(({ name }) => !libraries.includes(name));
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  run(project, 'npx', '--yes', url, ...others.map(({ folder }) => folder));
  ok(readdirSync(join(project, 'vendor')).some((file) => file.startsWith('triggery-core-')));

  // As a colleague gets the project: in another folder, from the committed files alone.
  const clone = `${project}-clone`;
  rmSync(join(project, 'node_modules'), { recursive: true });
  cpSync(project, clone, { recursive: true });
  rmSync(project, { recursive: true });
  run(clone, 'npm', 'ci', ...installFlags, '--loglevel=error');
  run(clone, binOf(clone, 'triggery'), '--version');
  const loadAll = `for (const name of ${JSON.stringify(others.map(({ name }) => name))}) require(name)`;
  run(clone, process.execPath, '--eval', loadAll);
}

export function checkFromGit(folder: string): void {
  checkSinglePackage(join(folder, 'single'));
  checkCommand(join(folder, 'command'));
}
