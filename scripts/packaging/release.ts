// A package as users get it: in both module forms, with nothing that only this workspace needs.
import { cpSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { listPackages, repoRoot, type Entry, type Package } from '../../tooling/packages.ts';
import { readManifest, type Ranges } from '../manifest.ts';
import { writeCommonJsTypes } from './commonjs-types.ts';
import { writeCommonJs } from './commonjs.ts';
import { conditionsOf, legacyFields, writeSubpathFolder } from './entry-points.ts';

const versions = new Map(
  listPackages().map(({ name, directory }) => [name, readManifest(directory).version]),
);

/** Exact, as our packages use each other's `/internal` entries, which any release may change. */
function releaseRange(name: string, range: string): string {
  if (!range.startsWith('workspace:')) return range;
  const version = versions.get(name);
  if (!version) throw new Error(`"${name}" is never packed, so it can only be a devDependency.`);
  return version;
}

function releaseRanges(ranges: Ranges | undefined): Ranges | undefined {
  if (!ranges) return undefined;
  return Object.fromEntries(
    Object.entries(ranges).map(([name, range]) => [name, releaseRange(name, range)]),
  );
}

const fileOf = ({ name }: Entry): string => `./dist/${name}`;

const subpathEntries = ({ entries }: Package): Entry[] =>
  entries.filter(({ subpath }) => subpath !== '.');

function releaseManifest(pkg: Package): object {
  const manifest = readManifest(pkg.directory);
  const conditions = pkg.entries.map((entry) => [
    entry.subpath,
    conditionsOf(entry.specifier, fileOf(entry)),
  ]);
  return {
    ...manifest,
    ...legacyFields('./dist/index'),
    exports: { ...manifest.exports, ...Object.fromEntries(conditions) },
    files: [...manifest.files, ...subpathEntries(pkg).map(({ subpath }) => subpath.slice(2))],
    scripts: undefined,
    devDependencies: undefined,
    dependencies: releaseRanges(manifest.dependencies),
    peerDependencies: releaseRanges(manifest.peerDependencies),
  };
}

/** Writes a built package's release into a folder under `parent`, which it returns. */
export async function stageRelease(pkg: Package, parent: string): Promise<string> {
  const folder = join(parent, pkg.folder);
  const filter = (path: string): boolean => basename(path) !== 'node_modules';
  cpSync(pkg.directory, folder, { recursive: true, filter });
  cpSync(join(repoRoot, 'LICENSE'), join(folder, 'LICENSE'));
  await writeCommonJs(pkg, join(folder, 'dist'));
  writeCommonJsTypes(join(folder, 'dist'));
  for (const entry of subpathEntries(pkg)) writeSubpathFolder(folder, entry.subpath, fileOf(entry));
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(releaseManifest(pkg), null, 2)}\n`);
  return folder;
}
