// Builds the root package when npm gets this repository from git.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { repoRoot } from '../../tooling/packages.ts';
import { readManifest } from '../manifest.ts';
import { run } from '../run.ts';

// pnpm calls this hook after each install, the one below included, and npm calls it a second time.
if (!existsSync(join(repoRoot, 'node_modules/.pnpm'))) {
  run(repoRoot, 'npx', '--yes', readManifest(repoRoot).packageManager!, 'run', 'boot:git');
}
