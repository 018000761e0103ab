import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeInBrowser } from 'browser-harness';
import { createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { copyExample, example } from './copy.ts';
import { openAdmin, PATIENCE } from './page.ts';

describeInBrowser('under vite dev', (browser) => {
  test('an edited feature is replaced with no reload', { timeout: 120_000 }, async () => {
    const root = copyExample();
    const server = await createServer({
      root,
      configFile: join(example, 'vite.config.ts'),
      cacheDir: join(root, '.vite'),
      logLevel: 'silent',
      server: { host: '127.0.0.1', port: 0, fs: { allow: [root, join(example, '../..')] } },
    });
    onTestFinished(() => server.close());
    await server.listen();
    const admin = await openAdmin(browser(), server.resolvedUrls!.local[0]!);
    const { page, press, texts } = admin;
    function edit(file: string, from: string, to: string) {
      const path = join(root, 'src/features', file);
      writeFileSync(path, readFileSync(path, 'utf8').replace(from, to));
    }
    expect(admin.requests.filter((url) => url.endsWith('/src/main.tsx'))).toHaveLength(1);
    await page.evaluate('window.isFirstPage = true');

    edit('orders/index.ts', "label: 'Orders'", "label: 'Sales'");
    await texts('nav a').toEqual(['Customers', 'Sales']);
    await press('Simulate an order');
    await page.getByText('Harbour Books ordered for').waitFor();

    edit('orders/announce-order.trigger.ts', 'ordered for', 'spent');
    await expect
      .poll(async () => {
        await press('Simulate an order');
        return page.innerText('#toasts');
      }, PATIENCE)
      .toContain('spent');
    edit('customers/Customers.tsx', '1 order', 'One order');
    await page.getByText('One order').first().waitFor();

    // The others depend on this one, and start anew with it.
    edit('auth/index.ts', "'Manager'", "'Owner'");
    await texts('.user small').toEqual(['Owner']);

    await press('Report on Harbour Books');
    await texts('h1').toEqual(['Revenue']);
    edit('reports/index.ts', "title: 'Revenue'", "title: 'Takings'");
    await texts('h1').toEqual(['Takings']);
    expect(await page.evaluate('window.isFirstPage')).toBe(true);
    expect(admin.problems).toEqual([]);

    edit('customers/index.ts', "label: 'Customers'", 'label: {{');
    await expect.poll(() => admin.problems.join(), PATIENCE).toContain('Failed to reload');
    await texts('nav a').toContain('Customers');
    edit('customers/index.ts', 'label: {{', "label: 'Clients'");
    await texts('nav a').toContain('Clients');
    expect(await page.evaluate('window.isFirstPage')).toBe(true);

    edit('reports/feature.json', '"lazy": { "on": ["report-requested"] }', '');
    await page.waitForFunction('!window.isFirstPage');
    await texts('nav a').toEqual(['Clients', 'Sales', 'Revenue']);

    rmSync(join(root, 'src/features/orders'), { recursive: true });
    await texts('nav a').toEqual(['Clients', 'Revenue']);
  });
});
