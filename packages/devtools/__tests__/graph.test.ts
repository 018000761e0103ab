// @vitest-environment happy-dom
import { openScope } from '@triggery/core';
import { expect, test } from 'vitest';
import { openPanel } from './open-panel.ts';

test('events lead to triggers and on to actions, left to right', async () => {
  const panel = openPanel();
  await panel.click('Graph');
  expect(panel.text('.empty strong')).toBe('No triggers yet');
  panel.add('search', { events: ['typed'], cancelOn: ['closed'], debounce: 300 });
  panel.runtime.registerAction('search', 'show', () => {});
  await panel.pass();

  const leftOf = (kind) => parseFloat(panel.find(`.node.${kind}`).style.left);
  expect(leftOf('event')).toBeLessThan(leftOf('trigger'));
  expect(leftOf('trigger')).toBeLessThan(leftOf('action'));
  expect(panel.text('.trigger')).toBe('search take-latest · debounce 300 ms');
  expect(panel.texts('[data-cancels=true]')).toHaveLength(1);
  await panel.emit('.trigger', 'focus');
  expect(panel.texts('[data-lit=true]')).toHaveLength(3);

  await panel.click('closed');
  expect(panel.text('.answer')).toContain('it only cancels');
});

test('every condition that an instance lacks is marked, until it is provided', async () => {
  const panel = openPanel();
  panel.add('pay', { scope: 'row', required: ['user', 'card', 'till'], conditions: { till: 1 } });
  const rows = [1, 2].map((row) => openScope(panel.runtime, 'row', row));
  rows[0].registerCondition('pay', 'user', () => null);
  await panel.click('Graph');
  expect(panel.text('.trigger')).toBe('pay take-latest · 2 instances missing card, user');

  rows[1].registerCondition('pay', 'user', () => null);
  await panel.pass();
  expect(panel.text('.problem')).toBe('missing card');
});

test('an action that was seen stays when its handler leaves', async () => {
  const panel = openPanel();
  panel.add('save', { handler: ({ actions }) => actions.store() });
  const handler = panel.runtime.registerAction('save', 'store', () => {});
  panel.runtime.fireSync('save');
  handler.unregister();

  await panel.click('Graph');
  expect(panel.text('.action')).toBe('store no handler now');
});

test('the filter narrows it, and a trigger leads to its runs', async () => {
  const panel = openPanel();
  panel.add('save').disable();
  panel.add('load');
  await panel.click('Graph');
  await panel.type('.filter', 'nothing');
  expect(panel.text('.empty strong')).toBe('No trigger matches');
  await panel.type('.filter', 'Sav');
  expect(panel.texts('.trigger')).toEqual(['save take-latest disabled']);

  await panel.click('save', '.trigger');
  expect(panel.find('.filter', 'Filter runs').value).toBe('save');
});

test('a trigger leads on to the events that it was seen to fire', async () => {
  const panel = openPanel();
  panel.add('send', { handler: ({ fire }) => fire('sent') });
  panel.add('echo', { events: ['sent'] });
  panel.runtime.fire('send');
  await panel.pass();
  await panel.click('Graph');

  const nodes = [...panel.root.querySelectorAll('.node')];
  expect(nodes.map(({ title }) => title)).toEqual([
    'event send → send',
    'trigger send → sent',
    'event sent → echo',
    'trigger echo',
  ]);
});
