// A starter as a user gets it: written by the CLI from its tarball, and run through its scripts.
import { match, notStrictEqual, rejects } from 'node:assert';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { listPackages } from '../../tooling/packages.ts';
import { tarballDirectory, tarballOf } from '../packaging/tarballs.ts';
import { outputOf } from '../run.ts';
import { binOf, installFlags } from './npm.ts';

async function installQuietly(project: string, ...tarballs: string[]): Promise<void> {
  await outputOf(project, 'npm', 'install', ...installFlags, ...tarballs);
  const { packages } = JSON.parse(readFileSync(join(project, 'package-lock.json'), 'utf8')) as {
    packages: Record<string, { resolved?: string }>;
  };
  for (const [path, { resolved = '' }] of Object.entries(packages)) {
    if (/@triggery\/[^/]+$/.test(path)) match(resolved, /^file:/, `${path} is not from a tarball.`);
  }
}

/** Installs the named packages beside the starters. Above them, it would lend them its packages. */
export async function installTools(folder: string, names: string[]): Promise<string> {
  const tools = join(folder, 'tools');
  mkdirSync(tools);
  writeFileSync(join(tools, 'package.json'), '{ "private": true }');
  const packages = listPackages().filter((pkg) => names.includes(pkg.folder));
  await installQuietly(tools, ...packages.map(tarballOf));
  return tools;
}

async function checkTestsNeedCancellation(app: string): Promise<void> {
  const path = join(app, 'src/triggers/search.trigger.ts');
  const trigger = readFileSync(path, 'utf8');
  const broken = trigger.replace("'take-latest'", "'take-every'");
  notStrictEqual(broken, trigger);
  writeFileSync(path, broken);
  await rejects(outputOf(app, 'npm', 'test'), { stderr: /a slow old answer never replaces/ });
  writeFileSync(path, trigger);
}

/** Creates a starter beside `tools`, runs each of its scripts that ends, and gives its folder. */
export async function buildStarter(tools: string, template: string): Promise<string> {
  const app = join(tools, '..', `${template}-starter`);
  const flags = ['--template', template, '--from', tarballDirectory];
  await outputOf(tools, binOf(tools, 'triggery'), 'create', app, ...flags);
  await installQuietly(app);
  await outputOf(app, 'npm', 'test');
  await checkTestsNeedCancellation(app);
  match(await outputOf(app, 'npm', 'run', 'check'), /no problems/);

  // A starter has the CLI without the codemods or the lint plugin, so this shows what it bundles.
  // The new trigger is then linted and compiled with the rest.
  await outputOf(app, binOf(app, 'triggery'), 'scaffold', 'trigger', 'ping');
  await outputOf(app, 'npm', 'run', 'lint');
  await outputOf(app, 'npm', 'run', 'build');
  return app;
}
