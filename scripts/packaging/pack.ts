// Writes a tarball of every built package to dist-packages/.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { listPackages } from '../../tooling/packages.ts';
import { outputOf } from '../run.ts';
import { stageRelease } from './release.ts';
import { tarballDirectory } from './tarballs.ts';

rmSync(tarballDirectory, { recursive: true, force: true });
mkdirSync(tarballDirectory);
const staging = mkdtempSync(join(tmpdir(), 'triggery-pack-'));
try {
  const folders = await Promise.all(listPackages().map((pkg) => stageRelease(pkg, staging)));
  console.log(`Packing into ${tarballDirectory}:`);
  const flags = ['--loglevel=error', '--pack-destination', tarballDirectory];
  console.log(await outputOf(staging, 'npm', 'pack', ...flags, ...folders));
} finally {
  rmSync(staging, { recursive: true });
}
