import { join } from 'node:path';
import { repoRoot, type Package } from '../../tooling/packages.ts';
import { readManifest } from '../manifest.ts';

export const tarballDirectory: string = join(repoRoot, 'dist-packages');

export function tarballOf({ directory, folder }: Package): string {
  return join(tarballDirectory, `triggery-${folder}-${readManifest(directory).version}.tgz`);
}
