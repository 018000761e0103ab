// @vitest-environment happy-dom
import { openScope } from '@triggery/core';
import { bindRedux } from '@triggery/redux/source';
import { expect, test, vi } from 'vitest';
import { openPanel } from './open-panel.ts';

test('instances with the same answer are named together', async () => {
  const panel = openPanel();
  panel.add('pay', { scope: 'row', required: ['user'], debounce: 200, when: () => true });
  const rows = [1, 2, 3, 4, 5, 6].map((row) => openScope(panel.runtime, 'row', row));
  rows[0].registerCondition('pay', 'user', () => 'Ada');
  await panel.click('Why not?');

  expect(panel.texts('.answer')).toEqual([
    'will run It will run after 200 ms of quiet. In 1',
    expect.stringMatching(
      /^will not run It requires the condition "user".* In 2, 3, 4, 5 and 1 more$/,
    ),
  ]);
});

test('a throttle is told, and shown in the graph and the timeline', async () => {
  const panel = openPanel();
  panel.add('scroll', { throttle: { ms: 5000, trailing: false } });
  await panel.click('Why not?');
  expect(panel.text('.answer')).toBe('will run It will run at most once every 5 s.');

  panel.runtime.fire('scroll');
  panel.runtime.fire('scroll');
  await panel.pass();
  const cause = 'Its throttle has just let another event through.';
  expect(panel.text('.answer')).toBe(`will not run ${cause}`);
  await panel.click('throttled', '.last-run button');
  expect(panel.text('.verdict')).toContain(cause);
  await panel.click('Graph');
  expect(panel.text('.trigger')).toBe('scroll take-latest · throttle 5 s');
});

test('a trigger whose predicate decides may run', async () => {
  const { trigger, connect } = bindRedux();
  const audit = trigger({ id: 'audit', on: [({ type }) => type.endsWith('paid')], handler() {} });
  const panel = openPanel(connect({ triggers: [audit] }).runtime);
  await panel.click('Why not?');
  await panel.type('.filter', 'cart/paid');
  expect(panel.text('.answer')).toBe(
    'may run It has a predicate, which decides when it sees the action.',
  );
});

test('the switch turns all instances of a trigger off and on', async () => {
  const panel = openPanel();
  const handler = vi.fn();
  panel.add('pay', { scope: 'row', handler });
  panel.add('other');
  for (const row of [1, 2]) openScope(panel.runtime, 'row', row);
  await panel.click('Why not?');
  await panel.click('pay');

  await panel.click('pay is enabled');
  panel.runtime.fireSync('pay');
  expect(handler).not.toHaveBeenCalled();
  expect(panel.text('.answer')).toBe('will not run The trigger is disabled. In 1, 2');
  expect(panel.runtime.getTrigger('other').isEnabled()).toBe(true);

  await panel.click('pay is enabled');
  panel.runtime.fireSync('pay');
  expect(handler).toHaveBeenCalledTimes(2);
});

test('any name can be asked about, and a misspelt one gets the nearest', async () => {
  const panel = openPanel();
  await panel.click('Why not?');
  expect(panel.text('.empty strong')).toBe('No events yet');
  panel.add('signed-in');
  panel.runtime.fire('singed-in');
  await panel.pass();
  expect(panel.texts('.events li')).toEqual(['signed-in', 'singed-in no listener']);

  await panel.type('.filter', 'signin');
  expect(panel.text('.verdict')).toBe('No trigger listens to "signin". Did you mean "signed-in"?');
});

test('it fires with a JSON payload or none, and leads to the run', async () => {
  const panel = openPanel();
  const payloads = [];
  panel.add('pay', { handler: ({ event }) => payloads.push(event.payload) });
  await panel.click('Why not?');

  await panel.emit('form', 'submit');
  await panel.type('textarea', '{ "sum": 5 }');
  await panel.emit('form', 'submit');
  await panel.pass();
  expect(payloads).toEqual([undefined, { sum: 5 }]);
  expect(panel.text('[role=status]')).toBe('Fired pay');
  await panel.click('fired', '.last-run button');
  expect(panel.text('.payload')).toBe('{ sum: 5 }');
});

test('invalid JSON gets a message, fires nothing and is kept', async () => {
  const panel = openPanel();
  const handler = vi.fn();
  panel.add('pay', { handler });
  await panel.click('Why not?');

  await panel.type('textarea', '{ sum: 5 }');
  await panel.emit('form', 'submit');
  await panel.pass();
  expect(panel.text('[role=alert]')).toContain('not valid JSON');
  expect(handler).not.toHaveBeenCalled();
  await panel.click('Graph');
  await panel.click('Why not?');
  expect(panel.find('textarea').value).toBe('{ sum: 5 }');
});

test('the last payload is offered and asked about, and an edit changes the answer', async () => {
  const panel = openPanel();
  panel.add('pay', { when: ({ event, conditions }) => event.payload.sum <= conditions.limit });
  panel.runtime.registerCondition('pay', 'limit', () => 10);
  await panel.click('Why not?');
  expect(panel.text('.answer')).toBe('may run Its when() or key() needs a payload to be asked.');

  panel.runtime.fire('pay', { sum: 50 });
  await panel.pass();
  expect(JSON.parse(panel.find('textarea').value)).toEqual({ sum: 50 });
  expect(panel.text('.answer')).toBe('will not run Its when() returns false.');
  expect(panel.text('.evidence')).toMatch(/^when .*conditions\.limit limit 10$/);

  for (const [text, answer] of [
    ['{ "sum": 5 }', 'will run'],
    ['{ sum', 'may run'],
    ['null', 'will fail'],
  ]) {
    await panel.type('textarea', text);
    expect(panel.text('.answer .badge')).toBe(answer);
  }
  expect(panel.runtime.getInspectorBuffer()).toHaveLength(1);
});

test('it is not green while a middleware may cancel the event', async () => {
  const panel = openPanel();
  panel.add('pay');
  panel.runtime.use({ name: 'offline', onFire() {} });
  await panel.click('Why not?');
  expect(panel.text('.answer')).toBe(
    'may run It will run unless the middleware "offline" cancels the event.',
  );
});

test('it fires where the event was last fired, or in the chosen instance', async () => {
  const panel = openPanel();
  const ranIn = [];
  panel.add('pay', { scope: 'row', handler: ({ meta }) => ranIn.push(meta.instance) });
  const rows = [1, 2].map((row) => openScope(panel.runtime, 'row', row));
  rows[1].fireSync('pay');
  await panel.click('Why not?');
  await panel.emit('form', 'submit');
  await panel.type('select', '[["row",1]]', 'change');
  await panel.emit('form', 'submit');
  expect(ranIn).toEqual([2, 2, 1]);
});

test('Escape in the payload box leaves the panel open', async () => {
  const panel = openPanel();
  panel.add('pay');
  await panel.click('Why not?');
  await panel.press('textarea', 'Escape');
  expect(panel.texts('.panel')).toHaveLength(1);
});

test('it is not green if a delayed event may find its trigger busy', async () => {
  const panel = openPanel();
  panel.add('pay', { debounce: 50, concurrency: 'exhaust', handler: ({ sleep }) => sleep(9000) });
  panel.runtime.fire('pay');
  await panel.pass();
  await panel.click('Why not?');
  expect(panel.text('.answer')).toBe(
    'may run It will run after 50 ms of quiet, unless it is busy then.',
  );
});
