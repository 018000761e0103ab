import { collectProblems, describeInBrowser, type Locator, type Page } from 'browser-harness';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { type ServedChat, serveChat } from './serve-chat.ts';

const START_TIMEOUT_MS = 60_000;

const eventually = <Value>(read: () => Promise<Value>) => expect.poll(read, { timeout: 10_000 });
const textsOf = (locator: Locator) => eventually(() => locator.allTextContents());

describeInBrowser('the chat page', (browser) => {
  describe.each(['development', 'production'] as const)('in %s', (mode) => {
    let chat: ServedChat;
    let page: Page;
    let problems: string[];

    const pane = (title: string) => page.getByRole('region', { name: `${title} pane` });
    const messages = (title: string) => pane(title).locator('.bubble');
    const search = (title: string) => pane(title).getByRole('combobox');
    const options = (title: string) => pane(title).getByRole('option').locator('b');
    const composer = (channel: string) => page.getByRole('textbox', { name: `Message ${channel}` });
    const button = (name: string) => page.getByRole('button', { name, exact: true });
    const toasts = () => page.locator('.toast-text');
    const panel = () => page.getByRole('region', { name: 'Triggery devtools' });

    /** How the runs that match a filter ended. Typing updates the panel, paused clock or not. */
    const outcomesOf = (filter: string) =>
      eventually(async () => {
        await panel().getByRole('searchbox').fill('');
        await panel().getByRole('searchbox').fill(filter);
        return panel().getByRole('option').locator('.badge').allTextContents();
      });

    /** Keeps the request for this query unanswered; resolves when the page has made it. */
    async function searchWithoutAnswer(title: string, query: string) {
      const pattern = new RegExp(`/api/runbooks\\?q=${query}$`);
      await page.route(pattern, () => {});
      await Promise.all([page.waitForRequest(pattern), search(title).fill(query)]);
    }

    /** Stops the page's timers, so that what is on show for a moment cannot be missed. */
    const pauseClock = () => page.clock.pauseAt(Date.now() + 60_000);

    beforeAll(async () => {
      chat = await serveChat(mode);
    }, START_TIMEOUT_MS);
    afterAll(() => chat.close());

    beforeEach(async () => {
      page = await browser().newPage({ viewport: { width: 1280, height: 800 } });
      problems = collectProblems(page);
      page.on('request', (request) => {
        if (!request.url().startsWith(chat.url)) problems.push(`requested ${request.url()}`);
      });
      await page.clock.install();
      await page.goto(chat.url);
      await pane('Team').waitFor();
    }, START_TIMEOUT_MS);

    afterEach(async () => {
      await page.close();
      expect(problems).toEqual([]);
    });

    test('a burst gives toasts for channels out of sight, and one chime', async () => {
      const tones = await page.evaluateHandle(() => {
        const started: number[] = [];
        const { start } = OscillatorNode.prototype;
        OscillatorNode.prototype.start = function (when) {
          started.push(this.frequency.value);
          start.call(this, when);
        };
        return started;
      });

      await pauseClock();
      await button('Simulate incident').click();
      await page.clock.runFor(1000);

      await textsOf(toasts()).toEqual([
        'Checkout is answering slowly.',
        'Rolling web back to 2.13.2.',
        'Checkout has recovered.',
      ]);
      await outcomesOf('notify skipped').toEqual(['when is false']);
      await button('#alerts 2 unread').waitFor();

      await toasts().first().click();
      await textsOf(messages('Ops')).toContain('Checkout has recovered.');
      await button('#alerts').waitFor();

      await page.clock.runFor(6000);
      await textsOf(toasts()).toEqual([]);
      expect(await tones.jsonValue()).toEqual([660, 880]);
    });

    test('do not disturb keeps toasts away', async () => {
      await button('Do not disturb').click();
      await pauseClock();
      await button('Simulate incident').click();
      await page.clock.runFor(1000);

      await outcomesOf('incident-drill').toEqual(['fired']);
      await button('#alerts 2 unread').waitFor();
      expect(await toasts().count()).toBe(0);
    });

    test('a message is sent once, stays text, and is answered', async () => {
      await pauseClock();
      await composer('#general').fill('<b>hi</b>');
      await page.keyboard.press('Enter');

      await pane('Team').getByText('Echo Bot is typing').waitFor();
      await page.clock.runFor(1200);
      await textsOf(messages('Team').filter({ hasText: '<b>' })).toEqual([
        '<b>hi</b>',
        'You said “<b>hi</b>”',
      ]);
      expect(await composer('#general').inputValue()).toBe('');
      await outcomesOf('send-message').toEqual(['fired']);
    });

    test('a newer search supersedes a slow one, and its result is picked by keyboard', async () => {
      await searchWithoutAnswer('Ops', 'ro');
      await page.keyboard.type('ll');

      await textsOf(options('Ops')).toEqual(['Roll back a release', 'Roll out a feature flag']);
      await panel()
        .getByRole('option', { name: /search-runbooks.*superseded/ })
        .waitFor();

      await page.keyboard.press('ArrowDown');
      await page.keyboard.press('Enter');
      await eventually(() => messages('Ops').last().textContent()).toMatch(/^Roll out a feature/);
      expect(await page.locator('.bubble', { hasText: 'Roll out' }).count()).toBe(1);
    });

    test('a search belongs to its pane, and Escape cancels it', async () => {
      await searchWithoutAnswer('Team', 'disk');
      await pane('Team').locator('.spinner').waitFor();
      expect(await pane('Ops').locator('.spinner').count()).toBe(0);

      await page.keyboard.press('Escape');

      await outcomesOf('search-runbooks team').toEqual(['cancelled']);
      await pane('Team').locator('.spinner').waitFor({ state: 'detached' });
    });

    test('each channel keeps its draft over a reload, even one typed just before', async () => {
      await composer('#general').fill('first');
      await pane('Team').getByText('Draft saved').waitFor();
      await button('#deploys').click();
      await pauseClock();
      await composer('#deploys').fill('second');
      await page.reload();

      expect(await composer('#general').inputValue()).toBe('first');
      expect(await composer('#builds').inputValue()).toBe('');
      await button('#deploys').click();
      expect(await composer('#deploys').inputValue()).toBe('second');
    });

    test('a channel is cleared only once the dialog is confirmed', async () => {
      const dialog = page.getByRole('dialog', { name: 'Clear #builds?' });
      const before = await messages('Ops').allTextContents();

      await button('Clear #builds').press('Enter');
      await dialog.waitFor();
      await page.keyboard.press('Escape');
      await panel()
        .getByRole('option', { name: /clear-channel.*fired/ })
        .waitFor();
      expect(await messages('Ops').allTextContents()).toEqual(before);

      // The focus is back on the button that asked.
      await page.keyboard.press('Enter');
      await dialog.getByRole('button', { name: 'Clear channel' }).click();
      await textsOf(messages('Ops')).toEqual([]);
      expect(await messages('Team').count()).toBeGreaterThan(0);
    });

    test('nothing scrolls sideways on a phone', async () => {
      await page.setViewportSize({ width: 400, height: 800 });
      await composer('#general').fill('long'.repeat(60));
      await page.keyboard.press('Enter');
      await outcomesOf('send-message').toEqual(['fired']);

      const overflows = await page
        .locator('html, .messages')
        .evaluateAll((boxes) => boxes.map((box) => box.scrollWidth - box.clientWidth));
      expect(overflows).toEqual([0, 0, 0]);
    });
  });
});
