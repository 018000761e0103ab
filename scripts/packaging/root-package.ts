// The repository's root is the package that npm gets from a git URL. It holds every library under a
// subpath, and a command that adds any package's tarball to a project. This file says what is in it.
import { listPackages, type Entry, type Package } from '../../tooling/packages.ts';
import { readManifest, thirdParty, type Manifest, type Ranges } from '../manifest.ts';
import { conditionsOf } from './entry-points.ts';

/** Tools, and packages that would bring dependencies of their own, come as tarballs only. */
export function listLibraries(): Package[] {
  return listPackages().filter(({ directory }) => {
    const { bin, dependencies } = readManifest(directory);
    return !bin && Object.keys(thirdParty(dependencies)).length === 0;
  });
}

/** Every entry of the root package. Its `name` is the output path: `core/inspect`. */
export function listRootEntries(): Entry[] {
  return listLibraries().flatMap(({ folder, entries }) =>
    entries.map((entry) => ({
      ...entry,
      subpath: entry.specifier.replace('@triggery', '.'),
      name: `${folder}/${entry.name}`,
    })),
  );
}

/** Turns each `@triggery/core` in a text into `triggery/core`. */
export function toRootImports(text: string): string {
  return text.replaceAll('@triggery/', 'triggery/');
}

/** Each peer's range is the widest that any library states, as an app uses only some libraries. */
function rootPeers(): Ranges {
  const ranges = new Map<string, Set<string>>();
  for (const { directory } of listLibraries()) {
    const peers = thirdParty(readManifest(directory).peerDependencies);
    for (const [peer, range] of Object.entries(peers)) {
      ranges.set(peer, new Set([...(ranges.get(peer) ?? []), ...range.split(' || ')]));
    }
  }
  const names = [...ranges.keys()].sort();
  return Object.fromEntries(names.map((peer) => [peer, [...ranges.get(peer)!].join(' || ')]));
}

/** The root manifest, with the fields that follow from the libraries brought up to date. */
export function syncRootManifest(manifest: Manifest): Manifest {
  const peerDependencies = rootPeers();
  const subpaths = listRootEntries().map(({ specifier, subpath, name }) => [
    subpath,
    conditionsOf(specifier, `./dist/${name}`),
  ]);
  return {
    ...manifest,
    files: ['/dist', ...listLibraries().map(({ folder }) => `/${folder}`)],
    exports: { ...Object.fromEntries(subpaths), './package.json': './package.json' },
    peerDependencies,
    peerDependenciesMeta: Object.fromEntries(
      Object.keys(peerDependencies).map((peer) => [peer, { optional: true }]),
    ),
  };
}
