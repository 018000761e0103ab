import { fileURLToPath } from 'node:url';
import { collectProblems, describeInBrowser } from 'browser-harness';
import { build } from 'esbuild';
import { expect, it } from 'vitest';

async function bundlePage() {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('layout-page.tsx', import.meta.url))],
    bundle: true,
    jsx: 'automatic',
    write: false,
  });
  return outputFiles[0].text;
}

describeInBrowser('the observer hooks', (browser) => {
  it('fire from real layout changes of an element that appears late, and not from renders', async () => {
    const page = await browser().newPage({ viewport: { width: 800, height: 600 } });
    const problems = collectProblems(page);
    const logOf = (name: string) =>
      expect.poll(() => page.locator(`li.${name}`).allTextContents(), { timeout: 10_000 });
    await page.setContent('<main></main>');
    await page.addScriptTag({ content: await bundlePage() });

    await page.getByText('Show').click();
    await logOf('width').toEqual(['400']);
    await logOf('visible').toEqual(['false']);

    // A new observer would report the present state again.
    await page.getByText('Render').click();
    await page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
    await page.setViewportSize({ width: 600, height: 600 });
    await logOf('width').toEqual(['400', '300']);
    await page.locator('#box').scrollIntoViewIfNeeded();
    await logOf('visible').toEqual(['false', 'true']);

    expect(problems).toEqual([]);
  });
});
