// Installs Triggery outside the checkout in each way that users do, and uses it there. Name some
// routes to run only those. Pack the tarballs first; the git route sees committed work only.
import { ok } from 'node:assert';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkExpo } from './expo.ts';
import { checkFromGit } from './from-git.ts';
import { checkFromTarballs } from './from-tarballs.ts';
import { checkServer } from './server.ts';
import { checkStarters } from './starters.ts';
import { checkToolchains } from './toolchains.ts';
import { checkNewest, checkOldest } from './versions.ts';
import { checkVueOnly } from './vue-only.ts';

const routes = new Map<string, (project: string) => void | Promise<void>>([
  ['tarballs', checkFromTarballs],
  ['git', checkFromGit],
  ['vue-only', checkVueOnly],
  ['server', checkServer],
  ['toolchains', checkToolchains],
  ['oldest', checkOldest],
  ['newest', checkNewest],
  ['starters', checkStarters],
  ['expo', checkExpo],
]);
const requested = process.argv.slice(2);

for (const name of requested.length ? requested : routes.keys()) {
  const installInto = routes.get(name);
  ok(installInto, `There is no route "${name}". Choose from: ${[...routes.keys()].join(', ')}.`);
  const project = mkdtempSync(join(tmpdir(), `triggery-${name}-`));
  console.log(`\nInstalling from ${name} into ${project}, which is kept if a check fails.`);
  await installInto(project);
  rmSync(project, { recursive: true });
}
