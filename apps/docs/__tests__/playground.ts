import type { Page } from 'browser-harness';
import { describe, expect, test } from 'vitest';

type Open = (path: string) => Promise<{ page: Page; problems: string[] }>;

const trigger = (handler: string) => `import { createTrigger } from '@triggery/core';
createTrigger<{ events: { poked: number } }>()({
  id: 'mine',
  events: ['poked'],
  async handler({ event }) { ${handler} },
});`;

/** Part of the site's tests, which build it once. */
export function describePlayground(open: Open): void {
  async function openPlayground(hash = '') {
    const { page, problems } = await open(`/playground.html${hash}`);
    const editor = page.getByRole('textbox', { name: 'Code' });
    await editor.waitFor();
    const click = (name: string) => page.getByRole('button', { name, exact: true }).click();
    return {
      page,
      problems,
      editor,
      click,
      output: () => expect.poll(() => page.getByRole('log').textContent(), { timeout: 25_000 }),
      async run(code: string) {
        await editor.press('ControlOrMeta+a');
        await page.keyboard.insertText(code);
        await click('Run');
      },
    };
  }

  describe('the playground', { timeout: 90_000 }, () => {
    test('runs edited code, with a button for its event and the panel', async () => {
      const { page, problems, run, click, output } = await openPlayground();
      await run(trigger(`console.log('<b>got</b>', event.payload);`));
      await click('poked');
      await output().toBe('<b>got</b> 1');
      const panel = page.frameLocator('iframe:not([hidden])');
      await panel.getByRole('option', { name: /mine poked 1 fired/ }).waitFor();
      expect(problems).toEqual([]);
    });

    test('shows what console.error is given, and an error by its message', async () => {
      const { run, output } = await openPlayground();
      await run("console.error(new Error('Offline'), NaN, new Set([1]), null);");
      await output().toBe('Error: Offline NaN [1] null');
    });

    test("on a laptop's screen, the code, the events and the whole panel are in sight", async () => {
      const { page, editor } = await openPlayground();
      await page.setViewportSize({ width: 1280, height: 800 });
      const event = page.getByRole('button', { name: 'edited', exact: true });
      await event.waitFor();
      for (const part of [
        page.locator('.cm-editor', { has: editor }),
        event,
        page.locator('iframe'),
      ]) {
        const { y, height } = (await part.boundingBox())!;
        expect(y + height).toBeLessThanOrEqual(800);
      }
    });

    test('gives the line of each kind of error', async () => {
      const { run, click, output } = await openPlayground();
      await run('const a = 1;\n\nconst b: = 2;');
      await output().toMatch(/^Line 3: /);
      await run('let a;\nlet a;');
      await output().toMatch(/^Line 2: Identifier 'a' has already been declared/);
      await run("\nimport { x } from 'react';\nx();");
      await output().toContain('Line 2: "react" is not here');
      await run(trigger('event.payload.no.such;'));
      await click('poked');
      await output().toMatch(/^Line 5: Cannot read/);
    });

    test.each(['while (true);', 'do try { for (;;) await 0; } catch {} while (true)'])(
      'survives %s',
      async (loop) => {
        const { run, click, output } = await openPlayground();
        await run(trigger(loop));
        await click('poked');
        await output().toBe('Line 5: This loop held the thread for a second, and was stopped.');
        await run("console.log('alive');");
        await output().toBe('alive');
      },
    );

    test('finds the race of each preset that has one, and clears the others', async () => {
      const { page, click, output } = await openPlayground();
      const findings = {
        Autosave: /^Order 12 of the search fails: the server has "b".*its run was superseded/s,
        'Search as you type': /^No race: every order passes/,
        'A payment that is retried': /charged 2 times.*loses its answer/s,
        'Delete with undo': /No race: every order passes/,
      };
      for (const [preset, finding] of Object.entries(findings)) {
        await page.getByLabel('Preset').selectOption(preset);
        await click('Find races');
        await output().toMatch(finding);
      }
    });

    test('a link carries the code, which runs only when asked, and apart from the page', async () => {
      const author = await openPlayground();
      await author.run("try { parent.document } catch { console.log('ran apart ✓') }");
      await author.click('Copy link');
      await author.output().toContain('The link is in');

      const { page, editor, click, output } = await openPlayground(new URL(author.page.url()).hash);
      await output().toContain('This code came with the link');
      expect(await editor.textContent()).toContain('ran apart ✓');
      expect(await page.locator('iframe').count()).toBe(0);
      await click('Run');
      await output().toBe('ran apart ✓');
    });

    test('a link that was cut short says so', async () => {
      const { output } = await openPlayground('#code=MYewdgzgLg');
      await output().toContain('cannot be read');
    });

    test('no other page loads the editor', async () => {
      const { page } = await open('/getting-started.html');
      const loaded = await page.evaluate(() =>
        performance.getEntriesByType('resource').map(({ name }) => name),
      );
      expect(loaded.filter((name) => /Playground/.test(name))).toEqual([]);
    });
  });
}
