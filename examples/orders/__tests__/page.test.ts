import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { collectProblems, describeInBrowser } from 'browser-harness';
import { afterAll, beforeAll, expect, test } from 'vitest';

const cwd = fileURLToPath(new URL('..', import.meta.url));
const env = { ...process.env, NODE_ENV: 'production', DATABASE_URL: undefined };
const executable = 'node_modules/@triggery/server/dist/bin.js';

describeInBrowser('the orders page', (browser) => {
  let server: ChildProcess | undefined;
  let url: string;

  beforeAll(async () => {
    execFileSync('node_modules/.bin/vite', ['build'], { cwd, env });
    const args = [executable, 'start', '--port=0', '--data=:memory:', '--log-level=silent'];
    server = spawn(process.execPath, args, { cwd, env, stdio: ['ignore', 'pipe', 'inherit'] });
    url = await new Promise((resolve, reject) => {
      server!.stdout!.once('data', (line) => resolve(/http\S+/.exec(String(line))![0]));
      server!.once('exit', () => reject(new Error('The server ended before it was ready.')));
    });
  }, 120_000);

  afterAll(async () => {
    if (server?.kill('SIGKILL')) await once(server, 'exit');
  });

  function post(order: object) {
    const headers = { 'content-type': 'application/json' };
    return fetch(new URL('/orders', url), { method: 'POST', headers, body: JSON.stringify(order) });
  }

  test('a bad order is refused with its field', async () => {
    const response = await post({ product: 'Kettle', quantity: 0 });
    expect(response.status).toBe(400);
    expect(await response.text()).toContain('quantity');
  });

  test('follows orders live, whoever places them', async () => {
    const page = await browser().newPage();
    const problems = collectProblems(page);
    const order = (product: string) => page.getByRole('article').filter({ hasText: product });
    await page.goto(url);
    await page.getByText('No orders yet').waitFor();

    await post({ product: '<b>Mug</b>', quantity: 3, card: 'declined' });
    await page.getByLabel('Flaky bank').check();
    await page.getByRole('button', { name: 'Place order' }).click();

    await page.getByRole('status').getByText('1 × Espresso beans has shipped.').waitFor();
    expect(await order('Espresso beans').textContent()).toMatch(/Shipped.*try 2/);
    await order('<b>Mug</b>').getByText('Payment failed').waitFor();
    expect(await order('<b>Mug</b>').textContent()).toContain('try 3');
    await expect
      .poll(() => page.locator('dd').allTextContents(), { timeout: 30_000 })
      .toEqual(['0', '1', '1']);

    await page.reload();
    await order('Espresso beans').getByText('Shipped').waitFor();
    expect(await page.getByRole('status').textContent()).toBe('');
    expect(problems).toEqual([]);
  }, 120_000);
});
