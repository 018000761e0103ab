// Builds the root package when npm installs this repository from git. pnpm calls the same hook
// after a workspace install, which has no use for that build.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { repoRoot } from '../tooling/packages.ts';

if (!existsSync(join(repoRoot, 'node_modules/.pnpm'))) {
  const { build } = await import('tsdown');
  await build({ config: join(repoRoot, 'tsdown.root.config.ts') });
}
