// Takes the picture of the devtools that the README and the manual show. Build the packages first.
import { join } from 'node:path';
import { createServer } from 'vite';
import { launchChromium } from '../tooling/browser/src/launch-chromium.ts';
import { repoRoot } from '../tooling/packages.ts';

const server = await createServer({
  root: join(repoRoot, 'examples/chat'),
  server: { host: '127.0.0.1', port: 0, watch: null },
  logLevel: 'error',
});
await server.listen();
const browser = await launchChromium();
try {
  const page = await browser.newPage({
    viewport: { width: 1280, height: 960 },
    deviceScaleFactor: 1.5,
  });
  // The page's clock moves only when told to, so a slow machine draws the same bars.
  await page.clock.install({ time: 0 });
  await page.goto(server.resolvedUrls!.local[0]!);
  const search = page.getByRole('region', { name: 'Ops pane' }).getByRole('combobox');
  await search.waitFor();
  await page.clock.pauseAt(3_600_000);
  await page.route(/\/api\/runbooks\?q=ro$/, () => {});

  const drill = page.getByRole('button', { name: /incident/i });
  await drill.click();
  await page.clock.runFor(150);
  await drill.click();
  await search.fill('r');
  await page.clock.runFor(120);
  await search.fill('ro');
  await page.clock.runFor(750);
  await search.fill('roll');
  await page.clock.runFor(700);
  await page.getByRole('option', { name: 'Roll back a release' }).waitFor();
  await page.getByRole('textbox', { name: 'Message #general' }).fill('On it');
  await page.keyboard.press('Enter');
  await page.clock.runFor(1400);

  const panel = page.getByRole('region', { name: 'Triggery devtools' });
  await panel
    .getByRole('option', { name: /notify.*when is false/ })
    .first()
    .click();
  await page.mouse.move(0, 0);
  await panel.screenshot({ path: join(repoRoot, 'apps/docs/devtools.png') });
} finally {
  await browser.close();
  await server.close();
}
