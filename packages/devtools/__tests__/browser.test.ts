import { fileURLToPath } from 'node:url';
import axe from 'axe-core';
import { collectProblems, describeInBrowser, type Page } from 'browser-harness';
import { build } from 'esbuild';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { faults } from './faulty-app.ts';

const hostileStyles = `
  html { font-size: 40px !important; direction: rtl; --tg-surface: red; }
  body { transform: scale(0.5); opacity: 0.5; }
  *, ::before, ::after {
    color: lime !important; font: italic 3rem/3 serif !important; letter-spacing: 1em !important;
    text-transform: uppercase !important; visibility: hidden !important; cursor: wait !important;
    pointer-events: none !important; margin: 9px !important; content: 'x' !important;
  }
  body > *, div, button { display: none !important; }`;

describeInBrowser('the panel in Chromium', (browser) => {
  let page: Page;
  let problems: string[];

  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const tab = (name: string) => page.getByRole('tab', { name });
  const row = (label: string) => page.getByRole('listbox').getByRole('option', { name: label });
  const detail = () => page.getByRole('group', { name: 'Run', exact: true });
  const focused = () =>
    expect.poll(() => page.locator(':focus').last().getAttribute('aria-label'), {
      timeout: 10_000,
    });

  beforeAll(async () => {
    const { outputFiles } = await build({
      entryPoints: [fileURLToPath(new URL('page-script.ts', import.meta.url))],
      bundle: true,
      write: false,
    });
    page = await browser().newPage({ viewport: { width: 1280, height: 640 } });
    problems = collectProblems(page);
    page.setDefaultTimeout(20_000);
    await page.setContent('<!doctype html><html lang="en"><title>App</title><body></body></html>');
    await page.addScriptTag({ content: outputFiles[0].text });
    await page.addScriptTag({ content: axe.source });
    await page.evaluate('misbehave()');
  }, 60_000);
  afterEach(() => expect(problems).toEqual([]));
  afterAll(() => page.close());

  test.each(faults)('names the cause of "$row" in two clicks', async ({ row: label, cause }) => {
    await button('Open Triggery devtools').click();
    await row(label).click();
    expect(await detail().textContent()).toContain(cause);

    await page.keyboard.press('Escape');
    await button('Close devtools').click();
  });

  test('works by keyboard, and never loses the focus', async () => {
    await button('Open Triggery devtools').press('Enter');
    await tab('Timeline').waitFor();
    await page.keyboard.press('ArrowRight');
    await page.getByRole('button', { name: 'missing user' }).press('Enter');
    await page.getByText('1 of 10 runs').waitFor();
    expect(await page.locator(':focus').last().textContent()).toBe('Timeline');

    await page.getByRole('searchbox').press('Escape');
    await page.getByRole('listbox').press('End');
    await page.keyboard.press('Enter');
    await focused().toBe('Run');
    expect(await detail().textContent()).toContain('superseded');
    await page.keyboard.press('Escape');
    await focused().toBe('Runs, newest first');
    await page.keyboard.press('Escape');
    await focused().toBe('Open Triggery devtools');
    await page.keyboard.press('Enter');
  });

  test.each([
    { colorScheme: 'light', width: 1280 },
    { colorScheme: 'dark', width: 1280 },
    { colorScheme: 'light', width: 400 },
    { colorScheme: 'dark', width: 320 },
  ] as const)(
    'every view passes axe and fits, in $colorScheme at $width px',
    async ({ colorScheme, width }) => {
      async function check(view: string) {
        const { violations } = await page.evaluate<axe.AxeResults>(
          `axe.run('triggery-devtools', { resultTypes: ['violations'] })`,
        );
        const found = violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
        expect(found, view).toEqual([]);
        const panel = page.getByRole('region');
        expect(await panel.evaluate((box) => box.scrollWidth - box.clientWidth), view).toBe(0);
        const folder = process.env.SCREENSHOTS;
        if (folder)
          await panel.screenshot({ path: `${folder}/${width}-${view}-${colorScheme}.png` });
      }

      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 640 });
      await tab('Timeline').click();
      await check('timeline');
      await row(colorScheme === 'light' ? 'cycle' : 'save threw').click();
      await check('run');
      await button('Back to the runs').click();
      await tab('Graph').click();
      await check('graph');
      await button('signed-in').click();
      await page.getByLabel('Payload').fill('{ user: 1 }');
      await button('Fire').click();
      await check('why-not');
      await tab('Features').click();
      await check('features');
    },
    90_000,
  );

  test('shows payloads that only a browser has, and markup as text', async () => {
    await tab('Timeline').click();
    await page.evaluate(
      `runtime.fire('<img src=x onerror=alert(1)>', [document.body, window, new Event('x')])`,
    );
    await row('<img').click();

    expect(await detail().textContent()).toMatch(/<body>,\s+Window \{.*\[Event x\]/s);
    expect(await page.locator('img').count()).toBe(0);
    await button('Back to the runs').click();
  });

  test('10,000 runs make few elements, and a scrolled list stays on its runs', async () => {
    const flood = (count: number) =>
      page.evaluate(`for (let n = 0; n < ${count}; n++) runtime.fire('message', n)`);
    await flood(12_000);
    await page.getByText('10,000 runs').waitFor();
    expect(await page.locator('triggery-devtools *').count()).toBeLessThan(1000);

    await page.getByRole('listbox').press('PageDown');
    await page.keyboard.press('PageDown');
    const active = page.getByRole('listbox').getByRole('option', { selected: true });
    const before = await active.boundingBox();
    const position = Number(await active.getAttribute('aria-posinset'));
    await flood(100);
    await page.locator(`[aria-selected=true][aria-posinset="${position + 100}"]`).waitFor();
    expect(await active.boundingBox()).toEqual(before);
  });

  test('a resize that adds a track to a row raises no error on the page', async () => {
    await button('Clear runs').click();
    await page.getByLabel('Time span').selectOption('1000');
    // Two marks that fit side by side at the first width, and not at the second.
    await page.evaluate(`
      window.errors = [];
      addEventListener('error', ({ message }) => errors.push(message));
      runtime.registerTrigger({ id: 'pair', events: ['pair'], when: ({ event }) => event.payload, handler() {} });
      runtime.fireSync('pair', true);
      for (const end = performance.now() + 45; performance.now() < end; );
      runtime.fireSync('pair', false);`);
    await row('when is false').waitFor();
    for (const width of [690, 320, 1280]) {
      await page.setViewportSize({ width, height: 640 });
      await page.evaluate(
        'new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))',
      );
    }
    expect(await page.evaluate('errors')).toEqual([]);
  });

  test("looks the same whatever the page's CSS", async () => {
    await tab('Graph').click();
    await page.mouse.move(0, 0);
    const appearance = () =>
      page.getByRole('region').evaluate((panel) =>
        [panel, ...panel.querySelectorAll('.head *, .toolbar *, .node')].map((element) => {
          const style = getComputedStyle(element);
          const values = [...style].map((name) => `${name}: ${style.getPropertyValue(name)}`);
          return JSON.stringify([element.getBoundingClientRect(), values]);
        }),
      );
    const before = await appearance();
    await page.addStyleTag({ content: hostileStyles });

    expect(await appearance()).toEqual(before);
    await button('Close devtools').click();
    await button('Open Triggery devtools').waitFor();
  });
});
