// What the panel tells a user of the chat, and faults that it can provoke.
import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { collectProblems, describeInBrowser, type Page } from 'browser-harness';
import { afterAll, afterEach, beforeAll, beforeEach, expect, onTestFinished, test } from 'vitest';
import { type ServedChat, serveChat } from './serve-chat.ts';

const chatFolder = join(import.meta.dirname, '..');
const vitest = join(
  dirname(createRequire(import.meta.url).resolve('vitest/package.json')),
  'vitest.mjs',
);

/** Runs tests beside a copy of the chat's triggers, of which one may be edited first. */
function runBesideTriggers(tests: string[], [file, from, to] = ['', '', '']) {
  const project = mkdtempSync(join(tmpdir(), 'copied-test-'));
  onTestFinished(() => rmSync(project, { recursive: true }));
  cpSync(join(chatFolder, 'src'), project, { recursive: true });
  symlinkSync(join(chatFolder, 'node_modules'), join(project, 'node_modules'));
  const triggers = join(project, 'triggers');
  tests.forEach((source, index) => writeFileSync(join(triggers, `${index}.test.ts`), source));
  if (file)
    writeFileSync(
      join(triggers, file),
      readFileSync(join(triggers, file), 'utf8').replace(from, to),
    );
  const env = { PATH: process.env.PATH, NO_COLOR: '1' };
  return promisify(execFile)(process.execPath, [vitest, 'run', '--no-cache'], {
    cwd: project,
    env,
  });
}

describeInBrowser('the chat with its panel', (browser) => {
  let chat: ServedChat;
  let page: Page;
  let problems: string[];

  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const panel = () => page.getByRole('region', { name: 'Triggery devtools' });
  const row = (name: RegExp) => panel().getByRole('listbox').getByRole('option', { name });
  const composer = (tab = page) => tab.getByRole('textbox', { name: 'Message #general' });
  const bubbles = (title: string) =>
    page.getByRole('region', { name: `${title} pane` }).locator('.bubble');

  async function simulateIncident() {
    await page.getByRole('button', { name: /incident/ }).click();
    await row(/incident-drill.*fired/)
      .or(row(/notify.*recovered/))
      .first()
      .waitFor();
  }

  async function askAbout(eventName: string) {
    await panel().getByRole('tab', { name: 'Why not?' }).click();
    await panel().getByRole('button', { name: eventName, exact: true }).click();
  }

  async function copyTest(filter: string, name: RegExp) {
    await panel().getByRole('searchbox').fill(filter);
    await row(name).first().click();
    await button('Copy as test').click();
    const source = await panel().getByRole('textbox', { name: 'The test' }).inputValue();
    await button('Back to the runs').click();
    return source;
  }

  beforeAll(async () => void (chat = await serveChat('development')), 60_000);
  afterAll(() => chat.close());

  beforeEach(async () => {
    const context = await browser().newContext({ viewport: { width: 1280, height: 800 } });
    page = await context.newPage();
    problems = collectProblems(page);
    await page.goto(chat.url);
    await composer().waitFor();
  }, 60_000);

  afterEach(async () => {
    await page.context().close();
    expect(problems).toEqual([]);
  });

  test.each([
    ['Do not disturb', true, 'settings { sound: true, doNotDisturb: true }'],
    ['an open channel', false, 'openChannels ["general", "builds"]'],
  ])(
    '%s is shown as the cause of a missing toast, in one click',
    async (_cause, isQuiet, value) => {
      if (isQuiet) await page.getByText('Do not disturb').click();
      await simulateIncident();

      await row(/notify.*builds.*when is false/).click();
      const evidence = panel().locator('.evidence');
      expect(await evidence.textContent()).toContain('!conditions.settings.doNotDisturb &&');
      expect(await evidence.textContent()).toContain(value);
      const [box, frame] = [await evidence.boundingBox(), await panel().boundingBox()];
      expect(box.y + box.height).toBeLessThanOrEqual(Math.min(800, frame.y + frame.height));
    },
  );

  test('Why not? asks about the last payload, and is not green under Do not disturb', async () => {
    await simulateIncident();
    await askAbout('message-received');
    const notify = panel().locator('.card', { hasText: 'notify' });
    await notify.getByText('It will run.').waitFor();
    expect(await page.getByLabel('Payload').inputValue()).toContain('Checkout has recovered.');

    await page.getByText('Do not disturb').click();
    await notify.getByText('will not run').waitFor();
    expect(await notify.textContent()).toContain('doNotDisturb: true');
  });

  test('copied tests pass, and fail once the trigger is broken', { timeout: 120_000 }, async () => {
    await composer().fill("It's `fine`, ${isn't} it? */");
    await page.keyboard.press('Enter');
    await simulateIncident();
    await page.locator('.app').getByText('You said').waitFor();
    const tests = [
      await copyTest('notify deploys', /fired/),
      await copyTest('notify builds', /when is false/),
      await copyTest('file-message said', /fired/),
      await copyTest('autosave-draft', /fired/),
    ];

    expect((await runBesideTriggers(tests)).stdout).toContain('4 passed');
    await expect(
      runBesideTriggers(tests.slice(0, 1), [
        'notify.trigger.ts',
        '!conditions.openChannels',
        'conditions.openChannels',
      ]),
    ).rejects.toMatchObject({ stderr: expect.stringContaining('AssertionError') });
  });

  test('an event can be fired in one pane', async () => {
    await askAbout('draft-submitted');
    await page.getByLabel('Payload').fill('{ "channel": "general", "text": "By hand" }');
    await page.getByLabel('Where to fire').selectOption('pane team');
    await button('Fire').click();
    await page.locator('.app').getByText('You said “By hand”').waitFor();
    expect(await bubbles('Team').getByText('By hand', { exact: true }).count()).toBe(1);
  });

  test.each(['general', 'alerts'])(
    'a message in #%s from a stranger, with an object as its text, is shown',
    async (channel) => {
      await askAbout('message-received');
      await page
        .getByLabel('Payload')
        .fill(JSON.stringify({ channel, author: 'constructor', text: { a: 1 } }));
      await button('Fire').click();
      await page.locator('.app').getByText('{"a":1}').waitFor();
    },
  );

  test('a closed panel gives its space to the chat', async () => {
    const height = async () => (await page.locator('.app').boundingBox()).height;
    const before = await height();
    await button('Close devtools').click();
    await expect.poll(height).toBeGreaterThan(before + 250);
  });

  test('Enter posts nothing while a newer search is loading', async () => {
    const search = page.getByRole('region', { name: 'Team pane' }).getByRole('combobox');
    await search.fill('roll');
    await page.getByRole('option', { name: /^Roll back a release/ }).waitFor();
    await page.route(/q=rotate$/, () => {});
    await Promise.all([page.waitForRequest(/q=rotate$/), search.fill('rotate')]);
    await search.press('Enter');
    expect(await search.inputValue()).toBe('rotate');
  });

  test("sending in a second tab leaves the first tab's draft", async () => {
    await composer().fill('Mine');
    await page.getByText('Draft saved').waitFor();
    const second = await page.context().newPage();
    await second.goto(chat.url);
    expect(await composer(second).inputValue()).toBe('Mine');
    await composer(second).fill('Other');
    await second.keyboard.press('Enter');
    await second.locator('.app').getByText('You said').waitFor();

    await page.reload();
    expect(await composer().inputValue()).toBe('Mine');
  });

  test("on a phone, the panel's filter has room and no label is cut short", async () => {
    const cut = (selector: string) =>
      panel()
        .locator(selector)
        .evaluateAll((all) => all.map((label) => label.scrollWidth > label.clientWidth));
    await page.setViewportSize({ width: 400, height: 800 });
    await composer().fill('Hello');
    await page.keyboard.press('Enter');
    await row(/autosave-draft.*fired/).waitFor();
    expect((await panel().getByRole('searchbox').boundingBox()).width).toBeGreaterThan(150);
    expect(new Set(await cut('.lane-name > *'))).toEqual(new Set([false]));

    await panel().getByRole('tab', { name: 'Graph' }).click();
    await panel().locator('.node').first().waitFor();
    expect(new Set(await cut('.node > *'))).toEqual(new Set([false]));
  });

  test('on a phone, toasts leave the top bar free', async () => {
    await page.setViewportSize({ width: 400, height: 800 });
    await page.getByRole('button', { name: /incident/ }).click();
    await page.locator('.toast').nth(2).waitFor();
    const [bar, toasts] = [
      await page.locator('.top-bar').boundingBox(),
      await page.locator('.toasts').boundingBox(),
    ];
    expect(toasts.y).toBeGreaterThan(bar.y + bar.height);
  });
});
