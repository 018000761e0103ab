// @vitest-environment happy-dom
import { createRuntime, createTrigger } from '@triggery/core';
import { mountDevtools } from '@triggery/devtools';
import { expect, test, vi } from 'vitest';
import { openPanel } from './open-panel.ts';

test('closed, it records but has no timer and changes nothing on the page', async () => {
  const panel = openPanel(undefined, {});
  const before = panel.root.innerHTML;
  panel.add('ping');
  panel.runtime.fire('ping');
  await panel.pass();
  expect(panel.root.innerHTML).toBe(before);
  expect(vi.getTimerCount()).toBe(0);

  await panel.click('Open Triggery devtools');
  expect(panel.text('.tally')).toBe('1 run');
  await panel.press('[role=tab]', 'Escape');
  expect(panel.text('.frame')).toBe('Triggery');
  expect(vi.getTimerCount()).toBe(0);
});

test('in a target it starts open, leaves the focus alone, and can be removed twice', () => {
  const target = document.body.appendChild(document.createElement('div'));
  const panel = openPanel(undefined, { target });
  expect(panel.text('.empty strong')).toBe('No runs yet');
  expect(target.children).toHaveLength(1);
  expect(document.activeElement).toBe(document.body);

  panel.unmount();
  panel.unmount();
  expect(target.children).toHaveLength(0);
  expect(vi.getTimerCount()).toBe(0);
});

test('a wrong target or runtime is named, and nothing is mounted', () => {
  expect(() => mountDevtools(createRuntime(), { target: null })).toThrow('is not an element');
  expect(() => mountDevtools({})).toThrow('Expected a runtime');
  expect(document.querySelector('triggery-devtools')).toBeNull();
});

test('with the inspector off it says how to turn it on, and still draws the graph', async () => {
  const panel = openPanel(createRuntime({ inspector: false }));
  panel.add('ping');
  expect(panel.text('.empty')).toContain('createRuntime({ inspector: true })');

  await panel.click('Graph');
  expect(panel.texts('.trigger b')).toEqual(['ping']);
});

test('it shows the runs from before it was mounted', async () => {
  const runtime = createRuntime();
  createTrigger({ id: 'done', events: ['go'], handler: ({ actions }) => actions.show() }, runtime);
  createTrigger({ id: 'slow', events: ['go'], handler: () => new Promise(() => {}) }, runtime);
  runtime.registerAction('done', 'show', () => {});
  runtime.fireSync('go');

  const panel = openPanel(runtime);
  expect(panel.texts('[role=option] .badge')).toEqual(['running', 'fired']);
  await panel.click('done');
  expect(panel.text('.actions')).toBe('show called');
});

test('arrow keys go round the tabs, and the page hears no key', async () => {
  const panel = openPanel();
  const heard = vi.fn();
  document.addEventListener('keydown', heard);
  const visited = [];
  for (const key of ['ArrowLeft', 'ArrowRight', 'ArrowRight', 'x', 'Home']) {
    await panel.press('[role=tablist]', key);
    visited.push(panel.text('[role=tab][aria-selected=true]'));
  }

  expect(visited).toEqual(['Why not?', 'Timeline', 'Graph', 'Graph', 'Timeline']);
  expect(heard).not.toHaveBeenCalled();
});

test('it can be made taller', async () => {
  const panel = openPanel();
  await panel.click('Make taller');
  expect(panel.find('.panel').dataset.tall).toBe('true');
});
