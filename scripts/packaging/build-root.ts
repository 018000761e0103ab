// Writes the files of the root package, from the packed packages.
import { createHash } from 'node:crypto';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { Rolldown } from 'tsdown';
import { listPackages, repoRoot, type Package } from '../../tooling/packages.ts';
import type { Offer } from '../add/plan.ts';
import { readManifest } from '../manifest.ts';
import { writeSubpathFolder } from './entry-points.ts';
import { stageRelease } from './release.ts';
import { listLibraries, listRootEntries, toRootImports } from './root-package.ts';
import { replaceSpecifiers } from './specifiers.ts';
import { tarballOf } from './tarballs.ts';

const dist = join(repoRoot, 'dist');
const developmentOnly = ['cli', 'codemod', 'eslint-plugin', 'testing', 'vite'];

/** Libraries reach each other by the root's name, so that they get the form of core that the app does. */
async function writeLibrary(library: Package, staging: string): Promise<void> {
  const folder = join(dist, library.folder);
  cpSync(join(await stageRelease(library, staging), 'dist'), folder, { recursive: true });
  for (const file of readdirSync(folder)) {
    const path = join(folder, file);
    writeFileSync(path, replaceSpecifiers(readFileSync(path, 'utf8'), toRootImports));
  }
}

function writeOffer(pkg: Package): Offer {
  const tarball = tarballOf(pkg);
  const digest = createHash('sha256').update(readFileSync(tarball)).digest('hex');
  const file = `${basename(tarball, '.tgz')}-${digest.slice(0, 8)}.tgz`;
  cpSync(tarball, join(dist, 'tarballs', file));
  const { peerDependencies = {}, peerDependenciesMeta = {} } = readManifest(pkg.directory);
  const needs = Object.keys(peerDependencies).filter(
    (peer) => peer.startsWith('@triggery/') && !peerDependenciesMeta[peer]?.optional,
  );
  const section = developmentOnly.includes(pkg.folder) ? 'devDependencies' : 'dependencies';
  return { name: pkg.name, file, needs, section };
}

const staging = mkdtempSync(join(tmpdir(), 'triggery-root-'));
await Promise.all(listLibraries().map((library) => writeLibrary(library, staging)));
rmSync(staging, { recursive: true });
for (const { subpath, name } of listRootEntries()) {
  writeSubpathFolder(repoRoot, subpath, `./dist/${name}`);
}

const offers = listPackages().map(writeOffer);
writeFileSync(join(dist, 'tarballs/offers.json'), JSON.stringify(offers));
await Rolldown.build({
  input: join(repoRoot, 'scripts/add/bin.ts'),
  platform: 'node',
  output: { file: join(dist, 'add.js') },
});
