import { cpSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const example = fileURLToPath(new URL('..', import.meta.url));

/** A copy of the example that lasts for one test. */
export function copyExample(): string {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'admin-')));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const name of ['src', 'index.html', 'package.json']) {
    cpSync(join(example, name), join(root, name), { recursive: true });
  }
  symlinkSync(join(example, 'node_modules'), join(root, 'node_modules'), 'junction');
  return root;
}
