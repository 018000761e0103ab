import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { collectProblems, describeInBrowser } from 'browser-harness';
import { build, preview, type InlineConfig } from 'vite';
import { expect, onTestFinished, test } from 'vitest';

/** Builds and serves an app. Under Vitest the frameworks keep their warnings, which we want. */
async function serve(framework: string): Promise<string> {
  const outDir = await mkdtemp(join(tmpdir(), 'notifications-'));
  const config: InlineConfig = {
    root: fileURLToPath(new URL(`../../notifications-${framework}`, import.meta.url)),
    build: { outDir, minify: false },
    preview: { host: '127.0.0.1', port: 0 },
    logLevel: 'error',
  };
  onTestFinished(() => rm(outDir, { recursive: true }));
  await build(config);
  const server = await preview(config);
  onTestFinished(() => server.close());
  return server.resolvedUrls!.local[0]!;
}

describeInBrowser('the notifications app', (browser) => {
  test.each(['react', 'solid', 'vue'])('files and announces messages in %s', async (framework) => {
    const url = await serve(framework);
    const page = await browser().newPage();
    onTestFinished(() => page.close());
    const problems = collectProblems(page);
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(60_000);
    await page.goto(url);

    const press = (name: string) => page.getByRole('button', { name }).click();
    const texts = (selector: string) =>
      expect.poll(() => page.locator(selector).allInnerTexts(), { timeout: 10_000 });
    const quiet = page.getByLabel('Do not disturb');

    await press('Mention');
    await texts('.toasts strong').toEqual(['You were mentioned']);
    await texts('.count').toEqual(['1 unread']);
    await page.clock.runFor(4000);
    await texts('.toasts strong').toEqual([]);

    await quiet.check();
    await press('Failed build');
    await press('Deploy');
    await texts('.unread strong').toEqual([
      'Deploy finished',
      'Build failed',
      'You were mentioned',
    ]);
    await texts('.toasts strong').toEqual([]);

    await quiet.uncheck();
    await texts('.toasts p').toEqual(['3 unread in your inbox']);
    await page.clock.runFor(4000);

    await press('Mark all read');
    await texts('.count').toEqual(['0 unread']);
    await quiet.check();
    await quiet.uncheck();
    await press('Deploy');
    await texts('.toasts strong').toEqual(['Deploy finished']);

    await press('Open Triggery devtools');
    await page
      .getByRole('option', { name: /announce.*fired/ })
      .first()
      .click();
    await texts('.verdict').toEqual(['Fired It ran to its end.']);
    expect(problems).toEqual([]);
  });
});
