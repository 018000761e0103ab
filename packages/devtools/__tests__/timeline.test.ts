// @vitest-environment happy-dom
import { openScope } from '@triggery/core';
import { expect, test, vi } from 'vitest';
import { createFaultyApp, faults } from './faulty-app.ts';
import { openPanel } from './open-panel.ts';

const ROWS = '[role=option] .badge';
const slow = { handler: ({ sleep }) => sleep(1000) };

test.each(faults)('explains the run that ended as "$row"', async ({ row, cause }) => {
  const { runtime, misbehave } = createFaultyApp();
  const panel = openPanel(runtime);
  void misbehave();
  await panel.pass();

  await panel.click(row);
  expect(panel.text('.verdict')).toContain(cause);
});

test('a superseded run is cut short, and leads to its successor and its dropped action', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const panel = openPanel();
  panel.add('search', {
    async handler({ actions, event }) {
      await new Promise((resolve) => setTimeout(resolve, 1000));
      actions.show(event.payload);
    },
  });
  panel.runtime.registerAction('search', 'show', () => {});
  panel.runtime.fire('search', 'old');
  await panel.pass(250);
  panel.runtime.fire('search', 'new');
  await panel.pass(1500);

  const widthOf = (label) => parseFloat(panel.find('.bar', label).style.width);
  expect(widthOf('superseded') / widthOf('fired')).toBeCloseTo(0.25);
  await panel.click('superseded', '.bar');
  expect(panel.text('.actions')).toBe('show dropped"old"');
  await panel.click('fired', '.verdict button');
  expect(panel.text('.payload')).toBe('"new"');
});

test('runs that wait are shown, and then how long they waited', async () => {
  const panel = openPanel();
  panel.add('queued', { events: ['go'], concurrency: 'queue', ...slow });
  panel.add('patient', { events: ['go'], debounce: 700 });
  panel.runtime.fire('go');
  panel.runtime.fire('go');
  await panel.pass();
  expect(panel.texts(ROWS).sort()).toEqual(['debounced', 'running', 'waiting', 'waiting']);

  await panel.pass(2000);
  await panel.click('queued');
  expect(panel.text('.detail-head small')).toBe('run 3 · waited 1 s · ran 1 s');
});

test('a skipped run leads to the run that was in its way', async () => {
  const panel = openPanel();
  panel.add('save', { concurrency: 'exhaust', ...slow });
  panel.runtime.fire('save', 1);
  panel.runtime.fire('save', 2);
  await panel.pass();

  await panel.click('busy');
  await panel.click('running', '.verdict button');
  expect(panel.text('.payload')).toBe('1');
});

test('the tree holds the causes and the effects of a run', async () => {
  const panel = openPanel();
  panel.add('first', { handler: ({ fire }) => fire('second') });
  panel.add('second', {
    conditions: { online: true },
    handler: ({ fire, conditions }) => conditions.online && [fire('third'), fire('typo')],
  });
  panel.add('third', { handler: () => Promise.reject(new Error('broken')) });
  panel.runtime.fire('first');
  await panel.pass();

  await panel.click('second');
  expect(panel.texts('.tree > li > button b')).toEqual(['first']);
  expect(panel.texts('.tree ul ul .badge').sort()).toEqual(['errored', 'no listener']);
  expect(panel.text('.evidence')).toBe('online true');
  await panel.click('third', '.tree button');
  expect(panel.text('.detail')).toMatch(/It failed with Error: broken.*timeline\.test\.ts/);
  await panel.click('third', '.link');
  expect(panel.text('.answers h2')).toBe('If third is fired now');
});

test('a very busy run is shown in part, and says so', async () => {
  const panel = openPanel();
  panel.add('busy', {
    handler({ actions, fire }) {
      for (let count = 0; count < 60; count++) {
        actions.tick();
        fire('child');
      }
    },
  });
  panel.add('child');
  panel.runtime.registerAction('busy', 'tick', () => {});
  panel.runtime.fire('busy');
  await panel.pass();

  expect(panel.texts('.caption')).toContain('fired ×60');
  await panel.click('', '.point');
  expect(panel.texts('.detail .note')).toEqual([
    'The chain goes on beyond what is shown.',
    'And 40 more calls.',
  ]);
});

test("a middleware's reason is passed on", async () => {
  const panel = openPanel();
  panel.add('pay');
  panel.runtime.use({ name: 'guard', onFire: () => ({ cancel: true, reason: 'offline' }) });
  panel.runtime.fire('pay');
  await panel.pass();

  await panel.click('middleware');
  expect(panel.text('.verdict')).toContain('A middleware cancelled the event: offline');
});

test('instances and keys have lanes of their own, which the filter finds', async () => {
  const panel = openPanel();
  panel.add('load', { scope: 'row', key: ({ payload }) => payload });
  const row = openScope(panel.runtime, 'row', 'left');
  for (let key = 10; key < 42; key++) row.fire('load', key);
  await panel.pass();
  expect(panel.text('.lanes .note')).toContain('2 more lanes');

  await panel.type('.filter', 'LEFT 17');
  expect(panel.texts('.lane:not(.axis) .lane-name')).toEqual(['load left · 17']);
  expect(panel.text('.tally')).toBe('1 of 32 runs');
  await panel.type('.filter', 'right');
  expect(panel.text('.empty strong')).toBe('No run matches');
});

test('brief runs that are drawn as one show their number where no label fits', async () => {
  const panel = openPanel();
  panel.add('load', { when: () => false });
  panel.runtime.fire('load');
  await panel.pass(1000);
  for (const gap of [5, 80, 500]) {
    panel.runtime.fire('load');
    await panel.pass(gap);
  }

  expect(panel.texts('.bar')).toEqual(['×2']);
});

test('overlapping runs share a few tracks, and an error stays in sight', async () => {
  const panel = openPanel();
  panel.add('load', {
    concurrency: 'take-every',
    async handler({ event, sleep }) {
      await sleep(300);
      if (event.payload === 4) throw new Error('broken');
    },
  });
  for (let number = 1; number <= 6; number++) panel.runtime.fire('load', number);
  await panel.pass();

  expect(panel.texts('.track')).toEqual(['fired', 'fired', 'errored ×4']);
});

test('pausing holds the picture and loses nothing; clearing empties it', async () => {
  const panel = openPanel();
  panel.add('ping');
  await panel.click('Pause');
  panel.runtime.fire('ping');
  await panel.pass();
  expect(panel.text('.tally')).toBe('Paused · 0 runs');

  await panel.click('Resume');
  expect(panel.text('.tally')).toBe('1 run');
  await panel.click('Pause');
  await panel.click('Clear runs');
  expect(panel.text('.tally')).toBe('Paused · 0 runs');
});

test('the picture goes back to an old run that is opened, or spans what is chosen', async () => {
  const panel = openPanel();
  panel.add('old');
  panel.add('new');
  const lanes = () => panel.texts('.lane:not(.axis) .lane-name');
  panel.runtime.fire('old');
  await panel.pass(20_000);
  panel.runtime.fire('new');
  await panel.pass();
  expect(lanes()).toEqual(['new']);

  await panel.press('[role=listbox]', 'ArrowDown');
  await panel.press('[role=listbox]', 'Enter');
  expect(lanes()).toEqual(['old']);
  await panel.press('.detail', 'Escape');
  await panel.type('select', '300000', 'change');
  expect(lanes()).toEqual(['new', 'old']);
});

test('only the latest 10,000 runs are kept', async () => {
  const panel = openPanel();
  panel.add('tick');
  for (let number = 1; number <= 10_050; number++) panel.runtime.fire('tick', number);
  await panel.pass(100);
  expect(panel.text('.tally')).toBe('10,000 runs');

  await panel.press('[role=listbox]', 'End');
  await panel.press('[role=listbox]', ' ');
  expect(panel.text('.payload')).toBe('51');
});
