import { existsSync } from 'node:fs';
import { cp, mkdir, readdir, readFile, stat, writeFile } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { withSlashes } from './analysis/files.ts';
import { ownVersion, startersDirectory } from './own-package.ts';
import { foldersOf, isKnownTemplate, templateNames, type TemplateName } from './templates.ts';

export interface CreateProjectOptions {
  directory: string;
  template: TemplateName;
  cwd?: string;
  /** Write into a folder that is not empty, replacing files of the same names. */
  force?: boolean;
  /** A folder of Triggery's tarballs. By default, the project expects them in its own `vendor`. */
  from?: string;
}

export interface CreateProjectResult {
  /** Absolute. */
  directory: string;
  /** Where the template came from. */
  source: string;
  /** The tarballs that the project depends on and that are not there yet, as absolute paths. */
  missingTarballs: string[];
}

type Ranges = Record<string, string>;

interface Manifest {
  name: string;
  dependencies: Ranges;
  devDependencies: Ranges;
}

function checkTemplate(template: string): void {
  if (isKnownTemplate(template)) return;
  const note = template === 'react-native' ? ' The React Native starter is "expo".' : '';
  throw new Error(
    `Unknown --template "${template}".${note} Choose from: ${templateNames.join(', ')}.`,
  );
}

async function checkTarget(target: string, force: boolean): Promise<void> {
  if (!existsSync(target)) return;
  if (!(await stat(target)).isDirectory())
    throw new Error(`${target} is a file. Choose another name.`);
  if (!force && (await readdir(target)).length > 0) {
    throw new Error(
      `${target} is not empty. Choose another folder, or pass --force to write into it.`,
    );
  }
}

function packageName(directory: string): string {
  const words = basename(directory).normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  return words.match(/[a-z0-9]+/g)?.join('-') ?? 'app';
}

/**
 * Points our packages at files, always: a version range would make a package manager ask the
 * public registry, where these names are someone else's.
 */
function pointAtTarballs(manifest: Manifest, folder: string): string[] {
  const tarballs: string[] = [];
  for (const ranges of [manifest.dependencies, manifest.devDependencies]) {
    for (const name of Object.keys(ranges).filter((key) => key.startsWith('@triggery/'))) {
      const tarball = join(folder, `triggery-${basename(name)}-${ownVersion()}.tgz`);
      ranges[name] = `file:${withSlashes(tarball)}`;
      tarballs.push(tarball);
    }
  }
  return tarballs;
}

async function copyContents(folder: string, target: string): Promise<void> {
  for (const name of await readdir(folder)) {
    // npm leaves a `.gitignore` out of a tarball.
    const copy = join(target, name === '_gitignore' ? '.gitignore' : name);
    await cp(join(folder, name), copy, { recursive: true });
  }
}

/** Copies a starter that is bundled with this package. It installs and downloads nothing. */
export async function createProject(options: CreateProjectOptions): Promise<CreateProjectResult> {
  const { template, cwd = '.', force = false, from } = options;
  if (!options.directory) throw new Error('Missing target directory.');
  checkTemplate(template);
  const directory = resolve(cwd, options.directory);
  await checkTarget(directory, force);

  const starter = join(startersDirectory, template);
  const manifest = JSON.parse(await readFile(join(starter, 'package.json'), 'utf8')) as Manifest;
  manifest.name = packageName(directory);
  const missingTarballs = pointAtTarballs(manifest, from ? resolve(cwd, from) : 'vendor')
    .map((tarball) => resolve(directory, tarball))
    .filter((tarball) => !existsSync(tarball));
  if (from && missingTarballs.length) {
    throw new Error(
      `${resolve(cwd, from)} lacks ${missingTarballs.map((path) => basename(path)).join(', ')}. ` +
        'Run `npm run pack` in a clone of Triggery, and pass its dist-packages folder to --from.',
    );
  }

  await mkdir(directory, { recursive: true });
  for (const folder of foldersOf(template)) {
    await copyContents(join(startersDirectory, folder), directory);
  }
  await writeFile(join(directory, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
  return { directory, source: `@triggery/cli/starters/${template}`, missingTarballs };
}
