// `npm install git+…` installs the repository's root as one package, `triggery`, which holds
// every library under a subpath. This file says what that package contains.
import { listPackages, type Entry, type Package } from '../../tooling/packages.ts';
import { pinnedPeers, readManifest, thirdParty, type Manifest, type Ranges } from '../manifest.ts';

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
    entries.map((entry) => ({ ...entry, name: `${folder}/${entry.name}` })),
  );
}

/** Turns each `@triggery/core` in a text into `triggery/core`. */
export function toRootImports(text: string): string {
  return text.replaceAll('@triggery/', 'triggery/');
}

function sorted(ranges: Ranges): Ranges {
  return Object.fromEntries(Object.entries(ranges).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** The root manifest, with the fields that follow from the libraries brought up to date. */
export function syncRootManifest(manifest: Manifest): Manifest {
  const peers: Ranges = {};
  // The root build emits declarations, so it needs the peers' types without the workspace.
  const devDependencies = { ...manifest.devDependencies };
  for (const library of listLibraries()) {
    Object.assign(peers, thirdParty(readManifest(library.directory).peerDependencies));
    Object.assign(devDependencies, pinnedPeers(library));
  }
  const peerDependencies = sorted(peers);
  const subpaths = listRootEntries().map(({ specifier, name }) => [
    specifier.replace('@triggery', '.'),
    `./dist/${name}.js`,
  ]);
  return {
    ...manifest,
    exports: { ...Object.fromEntries(subpaths), './package.json': './package.json' },
    peerDependencies,
    peerDependenciesMeta: Object.fromEntries(
      Object.keys(peerDependencies).map((peer) => [peer, { optional: true }]),
    ),
    devDependencies: sorted(devDependencies),
  };
}
