// Every library, as the one package that npm builds from the last commit.
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { repoRoot } from '../../tooling/packages.ts';
import { listLibraries, listRootEntries, toRootImports } from '../packaging/root-package.ts';
import { checkConsumer, writeConsumer } from './consumer.ts';
import { checkDirectives, checkModeIsOpen, checkPapers } from './installed-files.ts';
import { install } from './npm.ts';

export function checkFromGit(project: string): void {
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
