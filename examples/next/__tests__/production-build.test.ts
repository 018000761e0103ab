import { execFile, spawn, type ChildProcess } from 'node:child_process';
import { createRequire } from 'node:module';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { collectProblems, describeInBrowser } from 'browser-harness';
import { afterAll, beforeAll, expect, test } from 'vitest';

const BUILD_TIMEOUT_MS = 180_000;

const next = createRequire(import.meta.url).resolve('next/dist/bin/next');
const options = {
  cwd: fileURLToPath(new URL('..', import.meta.url)),
  env: { ...process.env, NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' },
} as const;

let server: ChildProcess | undefined;
let url: string;

async function addressIn(output: NodeJS.ReadableStream): Promise<string> {
  for await (const line of createInterface(output)) {
    const address = /http:\/\/127\.0\.0\.1:\d+/.exec(line);
    if (address) return address[0];
  }
  throw new Error('`next start` ended before it printed its address.');
}

beforeAll(async () => {
  await promisify(execFile)(process.execPath, [next, 'build'], options);
  server = spawn(process.execPath, [next, 'start', '--hostname', '127.0.0.1', '--port', '0'], {
    ...options,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  url = await addressIn(server.stdout!);
}, BUILD_TIMEOUT_MS);

afterAll(() => void server?.kill());

test('overlapping requests each get their own greeting', async () => {
  const names = ['first', 'second', 'third', 'fourth'];
  const greetings = await Promise.all(
    names.map(async (name) => {
      const html = await (await fetch(`${url}/?name=${name}`)).text();
      return /id="server-greeting">([^<]*)/.exec(html)?.[1];
    }),
  );
  expect(greetings).toEqual(names.map((name) => `Hello, ${name}`));
});

describeInBrowser('the page', (browser) => {
  test('hydrates with no warning, then runs the trigger in the browser', async () => {
    const page = await browser().newPage();
    const problems = collectProblems(page);
    await page.goto(`${url}/?name=<b>you</b>`, { waitUntil: 'networkidle' });
    expect(await page.locator('#server-greeting').innerText()).toBe('Hello, <b>you</b>');

    await page.getByRole('button', { name: 'Greet me' }).click();
    const status = page.getByRole('status');
    await expect.poll(() => status.innerText(), { timeout: 10_000 }).toBe('Hello, <b>you</b>');
    expect(problems).toEqual([]);
  });
});
