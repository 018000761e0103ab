import { collectProblems, type Browser } from 'browser-harness';
import { expect, onTestFinished } from 'vitest';

export const PATIENCE = { timeout: 30_000 };

export async function openAdmin(browser: Browser, url: string) {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  const problems = collectProblems(page);
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(url);
  await expect
    .poll(async () => [...problems, await page.innerText('body')].join('\n'), PATIENCE)
    .toContain('Demo account');
  return {
    page,
    problems,
    requests,
    press: (name: string) => page.getByRole('button', { name }).click(),
    toggle: (name: string) => page.getByRole('switch', { name }).click(),
    texts: (selector: string) =>
      expect.poll(() => page.locator(`#root ${selector}`).allTextContents(), PATIENCE),
  };
}
