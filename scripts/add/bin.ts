#!/usr/bin/env node
// What `npx <git url> core react` runs. The root package carries a tarball of every package.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { add } from './add.ts';
import { shortName, type Offer } from './plan.ts';

const tarballs = fileURLToPath(new URL('tarballs', import.meta.url));
const offers = JSON.parse(readFileSync(join(tarballs, 'offers.json'), 'utf8')) as Offer[];

const help = `Usage: npx <git url of Triggery> [packages...]

Puts the named packages, and those that they need, in this project's vendor folder and installs
them. Every @triggery package that the project has already is replaced too.

Packages: ${offers.map(shortName).join(', ')}`;

try {
  const options = { help: { type: 'boolean', short: 'h' } } as const;
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  if (values.help) console.log(help);
  else await add(process.cwd(), positionals, offers, tarballs);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
