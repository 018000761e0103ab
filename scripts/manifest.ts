import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Package } from '../tooling/packages.ts';

export type Ranges = Record<string, string>;

/** The fields of a `package.json` that packaging depends on. */
export interface Manifest {
  name: string;
  version: string;
  packageManager?: string;
  bin?: Record<string, string>;
  files: string[];
  exports?: Record<string, string | Record<string, string>>;
  dependencies?: Ranges;
  devDependencies?: Ranges;
  peerDependencies?: Ranges;
  peerDependenciesMeta?: Record<string, { optional: boolean }>;
}

export function readManifest(directory: string): Manifest {
  return JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8')) as Manifest;
}

export function thirdParty(ranges: Ranges = {}): Ranges {
  return Object.fromEntries(
    Object.entries(ranges).filter(([, range]) => !range.startsWith('workspace:')),
  );
}

/** The versions of its third-party peers, and of their `@types`, that a package is tested with. */
export function pinnedPeers({ directory }: Package): Ranges {
  const { peerDependencies, devDependencies = {} } = readManifest(directory);
  const names = Object.keys(thirdParty(peerDependencies)).flatMap((peer) => [
    peer,
    `@types/${peer}`,
  ]);
  return Object.fromEntries(
    Object.entries(devDependencies).filter(([name]) => names.includes(name)),
  );
}
