// The executables and each starter, as a user gets them: from tarballs, through `bin` links.
import { deepStrictEqual, match, ok } from 'node:assert';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { launchChromium } from '../../tooling/browser/src/launch-chromium.ts';
import { collectProblems } from '../../tooling/browser/src/page-problems.ts';
import { listPackages, repoRoot } from '../../tooling/packages.ts';
import { tarballDirectory, tarballOf } from '../packaging/tarballs.ts';
import { childEnv, outputOf } from '../run.ts';
import { binOf, installFlags } from './npm.ts';

type Browser = Awaited<ReturnType<typeof launchChromium>>;

const HOST = '127.0.0.1';
const START_TIMEOUT_MS = 60_000;

const effect = `import { useEffect } from 'react';

export function Title() {
  useEffect(() => {
    document.title = 'Ready';
  }, []);
  return null;
}
`;

async function installQuietly(project: string, ...tarballs: string[]): Promise<void> {
  await outputOf(project, 'npm', 'install', ...installFlags, ...tarballs);
  const { packages } = JSON.parse(readFileSync(join(project, 'package-lock.json'), 'utf8')) as {
    packages: Record<string, { resolved?: string }>;
  };
  for (const [path, { resolved = '' }] of Object.entries(packages)) {
    if (/@triggery\/[^/]+$/.test(path)) match(resolved, /^file:/, `${path} is not from a tarball.`);
  }
}

async function checkExecutables(project: string): Promise<void> {
  writeFileSync(join(project, 'Title.tsx'), effect);
  const extract = ['extract-trigger', '--name', 'set-title', 'Title.tsx'];
  const forwarded = await outputOf(
    project,
    binOf(project, 'triggery'),
    'codemod',
    ...extract,
    '--dry-run',
  );
  match(forwarded, /setTitleTrigger/);
  match(await outputOf(project, binOf(project, 'triggery-codemod'), ...extract), /Generated /);
  match(await outputOf(project, binOf(project, 'triggery'), 'graph'), /`set-title`/);
}

async function freePort(): Promise<string> {
  const probe = createServer().listen(0, HOST);
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return String(port);
}

async function eventually(what: string, holds: () => Promise<boolean>): Promise<void> {
  const deadline = Date.now() + START_TIMEOUT_MS;
  while (!(await holds().catch(() => false))) {
    ok(Date.now() < deadline, `Gave up waiting for ${what}.`);
    await sleep(100);
  }
}

async function checkClick(browser: Browser, app: string, template: string): Promise<void> {
  const port = await freePort();
  const [tool, ...args] = template.startsWith('next')
    ? ['next', 'start', '--hostname', HOST]
    : ['vite', 'preview', '--strictPort', '--host', HOST];
  const server = spawn(binOf(app, tool!), [...args, '--port', port], {
    cwd: app,
    env: childEnv,
    stdio: 'ignore',
  });
  const closed = once(server, 'close');
  try {
    const url = `http://${HOST}:${port}/`;
    await eventually(`${template} to be served`, async () => (await fetch(url)).ok);
    const page = await browser.newPage();
    const problems = collectProblems(page);
    await page.goto(url);
    // A server-rendered button does nothing until the page has hydrated.
    await eventually(`${template} to greet`, async () => {
      await page.getByRole('button', { name: 'Greet' }).click();
      return (await page.getByRole('status').textContent()) === 'Hello, world!';
    });
    deepStrictEqual(problems, []);
    await page.close();
  } finally {
    server.kill();
    await closed;
  }
}

function checkNoDevtools(output: string): void {
  const files = readdirSync(output, { recursive: true, encoding: 'utf8' });
  const scripts = files.filter((file) => file.endsWith('.js'));
  ok(scripts.length, `${output} holds no script.`);
  for (const file of scripts) {
    const code = readFileSync(join(output, file), 'utf8');
    ok(!code.includes('Triggery devtools'), `${file} of a production build holds the devtools.`);
  }
}

async function checkStarter(
  browser: Browser,
  triggery: string,
  folder: string,
  template: string,
): Promise<void> {
  const flags = ['--template', template, '--from', tarballDirectory];
  await outputOf(folder, triggery, 'create', template, ...flags);
  const app = join(folder, template);
  await installQuietly(app);
  await outputOf(app, 'npm', 'run', 'build');
  checkNoDevtools(join(app, template.startsWith('next') ? '.next' : 'dist'));
  await checkClick(browser, app, template);
  console.log(`${template} installs, builds and responds to a click.`);
}

/** The starter has the CLI without the codemods or the lint plugin, so this shows what it bundles. */
async function checkCliAlone(app: string): Promise<void> {
  await outputOf(app, 'npm', 'run', 'lint');
  match(await outputOf(app, 'npm', 'run', 'check'), /no problems/);
  match(await outputOf(app, binOf(app, 'triggery'), 'scaffold', 'trigger', 'ping'), /Created /);
}

export async function checkStarters(folder: string): Promise<void> {
  // Beside the starters, not above them, where it would lend them its packages.
  const tools = join(folder, 'tools');
  mkdirSync(tools);
  writeFileSync(join(tools, 'package.json'), '{ "private": true }');
  const executables = listPackages().filter((pkg) => ['cli', 'codemod'].includes(pkg.folder));
  await installQuietly(tools, ...executables.map(tarballOf));
  await checkExecutables(tools);
  console.log('Both executables run through their links.');

  const browser = await launchChromium();
  const templates = readdirSync(join(repoRoot, 'packages/cli/starters'));
  // Every check gets to its end, so that a failure leaves no server behind.
  const outcomes = await Promise.allSettled(
    templates.map((template) => checkStarter(browser, binOf(tools, 'triggery'), folder, template)),
  );
  await browser.close();
  for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
  await checkCliAlone(join(folder, 'vite-vue'));
}
