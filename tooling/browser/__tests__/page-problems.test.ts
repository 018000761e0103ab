import { expect, test } from 'vitest';
import { collectProblems, describeInBrowser } from '../src/index.ts';

describeInBrowser('collecting page problems', (browser) => {
  test('keeps errors, warnings and uncaught errors, and leaves logs out', async () => {
    const page = await browser().newPage();
    const problems = collectProblems(page);

    await page.setContent(`<script>
      console.log('fine');
      console.warn('careful');
      console.error('wrong');
      throw new Error('broken');
    </script>`);

    await expect
      .poll(() => problems)
      .toEqual(['warning: careful', 'error: wrong', 'uncaught: broken']);
  });
});
