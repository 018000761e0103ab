// A web starter's production build, served and used in Chromium.
import { deepStrictEqual, ok } from 'node:assert';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import type { launchChromium } from '../../tooling/browser/src/launch-chromium.ts';
import { collectProblems } from '../../tooling/browser/src/page-problems.ts';
import { childEnv } from '../run.ts';
import { binOf } from './npm.ts';

export type Browser = Awaited<ReturnType<typeof launchChromium>>;
type Page = Awaited<ReturnType<Browser['newPage']>>;

const HOST = '127.0.0.1';
const START_TIMEOUT_MS = 60_000;
// Long enough for the first request to be sent, and too short for its answer.
const TYPING_PAUSE_MS = 300;
const SLOWEST_ANSWER_MS = 2000;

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

async function checkSearch(page: Page): Promise<void> {
  const box = page.getByRole('searchbox', { name: 'Find a city' });
  const status = page.getByRole('status');
  // A server-rendered box does nothing until the page has hydrated.
  await eventually('a search to start', async () => {
    await box.clear();
    await box.fill('l');
    return (await status.textContent()) !== '';
  });
  await sleep(TYPING_PAUSE_MS);
  await box.fill('lis');
  await status.getByText('Found 1').waitFor();
  await sleep(SLOWEST_ANSWER_MS);
  deepStrictEqual(await page.getByRole('listitem').allTextContents(), ['Lisbon']);
}

export async function checkPage(browser: Browser, app: string, template: string): Promise<void> {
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
    await checkSearch(page);
    deepStrictEqual(problems, []);
    await page.close();
  } finally {
    server.kill();
    await closed;
  }
}
