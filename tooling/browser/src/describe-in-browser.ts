import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, describe } from 'vitest';
import { findChromium, howToGetChromium } from './find-chromium.ts';
import { launchChromium } from './launch-chromium.ts';

const LAUNCH_TIMEOUT_MS = 60_000;

/**
 * A Vitest suite that shares one browser, which `browser()` returns inside hooks and tests.
 * With no browser installed the suite is skipped loudly, or fails if `REQUIRE_BROWSER=1`.
 */
export function describeInBrowser(name: string, define: (browser: () => Browser) => void): void {
  const skipped = !findChromium() && process.env.REQUIRE_BROWSER !== '1';
  if (skipped) announceSkip(name);

  describe.skipIf(skipped)(name, () => {
    let browser: Browser | undefined;

    beforeAll(async () => {
      browser = await launchChromium();
    }, LAUNCH_TIMEOUT_MS);
    afterAll(() => browser?.close());

    define(() => {
      if (!browser) throw new Error('The browser is not up yet. Call browser() in a hook or test.');
      return browser;
    });
  });
}

function announceSkip(name: string): void {
  const rule = '='.repeat(80);
  const lines = [
    rule,
    `SKIPPED the browser tests "${name}": no Chromium or Chrome was found.`,
    howToGetChromium,
    'Set REQUIRE_BROWSER=1 to make this a failure.',
    rule,
  ];
  // Not console.warn: reporters may hide the console output of a file that did not fail.
  process.stderr.write(`\n${lines.join('\n')}\n\n`);
}
