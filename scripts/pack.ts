// Writes a tarball of every built package to dist-packages/.
import { rmSync } from 'node:fs';
import { listPackages } from '../tooling/packages.ts';
import { run } from './run.ts';
import { tarballDirectory, tarballOf } from './tarballs.ts';

rmSync(tarballDirectory, { recursive: true, force: true });

for (const pkg of listPackages()) {
  // pnpm, unlike npm, rewrites `workspace:` ranges and adds the root's licence.
  run(pkg.directory, 'pnpm', 'pack', '--silent', '--out', tarballOf(pkg));
}
