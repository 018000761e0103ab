// Builds the root package when npm installs this repository from git.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { repoRoot } from '../../tooling/packages.ts';

// pnpm calls the same hook after a workspace install, which has no use for that build.
const inWorkspace = existsSync(join(repoRoot, 'node_modules/.pnpm'));
// npm calls it twice in its fresh clone: after installing, and before packing.
const isBuilt = existsSync(join(repoRoot, 'dist'));

if (!inWorkspace && !isBuilt) {
  const { build } = await import('tsdown');
  await build({ config: join(repoRoot, 'tsdown.root.config.ts') });
}
