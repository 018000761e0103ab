// Fails if the root package.json is out of step with the packages. `--write` updates it.
import { deepStrictEqual } from 'node:assert';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { repoRoot } from '../../tooling/packages.ts';
import { readManifest } from '../manifest.ts';
import { syncRootManifest } from './root-package.ts';

const { values } = parseArgs({ options: { write: { type: 'boolean' } } });
const current = readManifest(repoRoot);
const expected = syncRootManifest(current);

if (values.write) {
  writeFileSync(join(repoRoot, 'package.json'), `${JSON.stringify(expected, null, 2)}\n`);
} else {
  try {
    deepStrictEqual(current, expected);
  } catch (difference) {
    console.error((difference as Error).message);
    console.error(
      'The root package.json (+) is out of step with the packages (-). ' +
        'Run `pnpm run check:exports --write`, then `pnpm install`.',
    );
    process.exitCode = 1;
  }
}
