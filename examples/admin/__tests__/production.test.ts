import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describeInBrowser, type Page } from 'browser-harness';
import { build, preview, type InlineConfig } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { copyExample, example } from './copy.ts';
import { openAdmin, PATIENCE } from './page.ts';

vi.setConfig({ testTimeout: 90_000, hookTimeout: 90_000 });
// Under Vitest's own value, Vite would bundle the development builds.
vi.stubEnv('NODE_ENV', 'production');

async function serve(root: string) {
  const outDir = mkdtempSync(join(tmpdir(), 'admin-build-'));
  const config: InlineConfig = {
    root,
    configFile: join(example, 'vite.config.ts'),
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
    logLevel: 'error',
  };
  await build(config);
  const server = await preview(config);
  return {
    url: server.resolvedUrls!.local[0]!,
    async close() {
      await server.close();
      rmSync(outDir, { recursive: true });
    },
  };
}

const chartLayout = (page: Page) =>
  page.locator('.revenue').evaluate((chart) => getComputedStyle(chart).display);

describeInBrowser('the production build', (browser) => {
  let site: Awaited<ReturnType<typeof serve>>;
  beforeAll(async () => void (site = await serve(example)));
  afterAll(() => site?.close());

  test('fetches the lazy feature only when its event fires, and handles that event', async () => {
    const { page, press, texts, requests, problems } = await openAdmin(browser(), site.url);
    const fetched = () => requests.flatMap((url) => /reports-.*\.(\w+)$/.exec(url)?.[1] ?? []);
    await press('Simulate an order');
    await texts('nav a').toEqual(['Customers', 'Orders']);
    expect(fetched()).toEqual([]);
    for (const url of requests.filter((each) => each.includes('/assets/'))) {
      expect(await (await fetch(url)).text()).not.toMatch(/open-report|\.revenue li/);
    }

    await press('Report on Harbour Books');
    await texts('.revenue [aria-current=true] span').toEqual(['Harbour Books']);
    expect(await chartLayout(page)).toBe('grid');
    expect(fetched().sort()).toEqual(['css', 'js']);
    expect(problems).toEqual([]);
  });

  test.each(['js', 'css', '{js,css}'])('shows a failed load of %s, and retries', async (types) => {
    const { page, press, texts } = await openAdmin(browser(), site.url);
    let refused = 0;
    await page.route(`**/reports-*.${types}*`, (route) => route.abort().then(() => refused++));
    await press('Report on Harbour Books');
    await texts('[role=alert] strong').toEqual(['The reports feature is not available.']);

    const refusedAtFirst = refused;
    await press('Try again');
    await expect.poll(() => refused, PATIENCE).toBeGreaterThan(refusedAtFirst);
    await texts('[role=alert] button').toEqual(['Try again']);

    await page.unrouteAll({ behavior: 'wait' });
    await press('Try again');
    await page.getByRole('link', { name: 'Revenue' }).click();
    expect(await chartLayout(page)).toBe('grid');
    await texts('[role=alert]').toEqual([]);
  });

  test('switching a feature off removes its screen and silences its triggers', async () => {
    const admin = await openAdmin(browser(), `${site.url}?flag=audit#orders`);
    const { page, press, toggle, texts } = admin;
    // Toasts stay, so that their number is the number of runs.
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(3_600_000);
    const toasts = page.locator('#toasts p');
    await press('Simulate an order');
    await expect.poll(() => toasts.count(), PATIENCE).toBe(1);

    await toggle('orders');
    await texts('nav a').toEqual(['Audit log', 'Customers']);
    await texts('h1').toEqual(['Audit log']);
    await press('Simulate an order');
    await texts('.rows li').toContain('Alpine Cycles placed order 1048');
    expect(await toasts.count()).toBe(1);

    await toggle('orders');
    await press('Simulate an order');
    await press('Ship order 1049');
    await toasts.getByText('Demo account shipped order 1049').waitFor();
    expect(await toasts.count()).toBe(3);

    await toggle('auth');
    await texts('h1').toEqual(['No screens']);
    await texts('.switches small').toContain('needs "auth"');
    expect(admin.problems).toEqual([]);
  });

  test('runs without an optional feature that fails', async () => {
    const healthy = await openAdmin(browser(), site.url);
    await healthy.texts('header > small').toEqual(['Stocktaking on Friday']);

    const { texts, problems } = await openAdmin(browser(), `${site.url}?flag=notice-down`);
    await texts('[role=alert] strong').toEqual(['The notice feature is not available.']);
    await texts('nav a').toEqual(['Customers', 'Orders']);
    await texts('header > small').toEqual([]);
    expect(problems).toEqual([expect.stringContaining('Optional feature "notice" failed')]);
  });

  test('builds and runs with folders deleted', async () => {
    const root = copyExample();
    for (const name of ['orders', 'reports']) {
      rmSync(join(root, 'src/features', name), { recursive: true });
    }
    const smaller = await serve(root);
    onTestFinished(smaller.close);
    const { press, texts, problems } = await openAdmin(browser(), smaller.url);
    await press('Report on Harbour Books');
    await press('Simulate an order');
    await texts('.rows small').toContain('3 orders');
    await texts('nav a').toEqual(['Customers']);
    expect(problems).toEqual([]);
  });
});
