import { execFile } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { promisify } from 'node:util';
import { collectProblems, describeInBrowser } from 'browser-harness';
import { preview, type PreviewServer } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { listManualPages, manualDirectory } from '../../../scripts/samples.ts';
import { describePlayground } from './playground.ts';

const BUILD_TIMEOUT_MS = 600_000;
const PATIENCE = { timeout: 25_000 };

const site = mkdtempSync(join(tmpdir(), 'triggery-site-'));
const pages = listManualPages().map((page) =>
  relative(manualDirectory, page).replace(/\.md$/, '.html'),
);

// CI's only build of the site, and so the check that compiles every sample.
beforeAll(async () => {
  const vitepress = join(manualDirectory, 'node_modules/vitepress/bin/vitepress.js');
  await promisify(execFile)(process.execPath, [vitepress, 'build', '--outDir', site], {
    cwd: manualDirectory,
    env: { ...process.env, NODE_ENV: 'production' },
  });
}, BUILD_TIMEOUT_MS);
afterAll(() => rmSync(site, { recursive: true, force: true }));

function linksOf(page: string): { file: string; anchor: string }[] {
  const html = readFileSync(join(site, page), 'utf8');
  return [...html.matchAll(/<a\s[^>]*?href="([^"]*)"/g)]
    .map(([, href]) => new URL(href!, `file:///${page}`))
    .filter(({ protocol }) => protocol === 'file:')
    .map(({ pathname, hash }) => ({
      file: pathname.replace(/\/$/, '/index.html').slice(1),
      anchor: decodeURIComponent(hash.slice(1)),
    }));
}

// VitePress itself checks neither anchors nor the sidebar.
test('every link leads to a page, and to a heading that it has', () => {
  const contents = new Map(pages.map((page) => [page, readFileSync(join(site, page), 'utf8')]));
  const dead = pages.flatMap((page) =>
    linksOf(page)
      .filter(({ file, anchor }) =>
        anchor ? !contents.get(file)?.includes(` id="${anchor}"`) : !existsSync(join(site, file)),
      )
      .map(({ file, anchor }) => `${page} → ${file}#${anchor}`),
  );
  expect(dead).toEqual([]);
});

test('the sidebar lists every page', () => {
  // A page with no links of its own.
  const listed = new Set(linksOf('rules/exhaustive-required.html').map(({ file }) => file));
  expect(pages.filter((page) => !listed.has(page))).toEqual([]);
});

describeInBrowser('the site', (browser) => {
  let server: PreviewServer;
  beforeAll(async () => {
    server = await preview({
      configFile: false,
      appType: 'mpa',
      build: { outDir: site },
      preview: { host: '127.0.0.1', port: 0 },
    });
  });
  afterAll(() => server.close());

  /** Opens a page, which must then work with no other server and log no problem. */
  async function open(path: string) {
    const origin = `http://127.0.0.1:${(server.httpServer.address() as AddressInfo).port}`;
    // With reduced motion, a demo waits for the reader.
    const page = await browser().newPage({ reducedMotion: 'reduce' });
    const problems = collectProblems(page);
    await page.route(
      (url) => url.origin !== origin,
      (route) => route.abort(),
    );
    onTestFinished(() => page.close());
    await page.goto(origin + path);
    await page.waitForFunction(() => '__vue_app__' in document.querySelector('#app')!);
    return { page, problems };
  }

  test('search finds a heading, offline', { timeout: 90_000 }, async () => {
    const { page, problems } = await open('/');
    await page.getByRole('button', { name: 'Search' }).click();
    await page.getByRole('searchbox').fill('keys and lanes');
    await page
      .getByRole('option')
      .getByRole('link', { name: /Keys and lanes/ })
      .click();
    await page.waitForURL('**/concurrency.html#keys-and-lanes');
    await page.getByRole('heading', { name: 'Keys and lanes' }).waitFor();
    expect(problems).toEqual([]);
  });

  test('search puts a heading first for another form of its word', async () => {
    const { page } = await open('/');
    await page.getByRole('button', { name: 'Search' }).click();
    await page.getByRole('searchbox').fill('debounce');
    const first = page.getByRole('option').first();
    await expect.poll(() => first.textContent(), PATIENCE).toContain('Debouncing events');
  });

  test.each([
    [
      '/',
      {
        'take-latest': 'showed 3',
        'take-every': 'showed 1, 2, 3',
        exhaust: 'showed 1',
        queue: 'showed 1, 2, 3',
        'queue-latest': 'showed 1, 3',
      },
    ],
    [
      '/concurrency.html',
      {
        debounce: 'showed 3',
        'debounce, maxWait': 'showed 3',
        throttle: 'showed 1',
        'throttle, trailing': 'showed 1, 3',
        defer: 'showed 1, 2, 3',
      },
    ],
  ])('the demo of %s shows what each trigger does with three events', async (path, expected) => {
    const { page, problems } = await open(path);
    const outcomes = () =>
      page
        .getByRole('status')
        .evaluateAll((all) => Object.fromEntries(all.map((e) => [e.ariaLabel, e.textContent])));
    await page.getByRole('button', { name: 'Clear', disabled: false }).waitFor();
    // In one task, so that the events overlap however slow the machine is.
    await page.getByRole('button', { name: 'Fire an event' }).evaluateAll((buttons) => {
      for (const button of [...buttons, ...buttons, ...buttons]) (button as HTMLElement).click();
    });

    await expect.poll(outcomes, PATIENCE).toEqual(expected);

    await page.getByRole('button', { name: 'Clear' }).click();
    await expect.poll(() => page.locator('.demo').getByTitle('Event').count(), PATIENCE).toBe(0);
    expect(problems).toEqual([]);
  });

  describePlayground(open);
});
