// This file is one level below the package's root, both in src/ and in dist/.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const startersDirectory: string = fileURLToPath(new URL('../starters', import.meta.url));

export function ownVersion(): string {
  const manifest = readFileSync(new URL('../package.json', import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}
