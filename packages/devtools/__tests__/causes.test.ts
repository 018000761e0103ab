// @vitest-environment happy-dom
import { createTrigger, getDefaultRuntime } from '@triggery/core';
import { listen, race } from '@triggery/core/flow';
import { fakeScheduler } from '@triggery/testing';
import { expect, test } from 'vitest';
import { openPanel } from './open-panel.ts';

test('a run keeps the values that it read, which its record does not have', async () => {
  const panel = openPanel();
  const user = { name: 'Ada' };
  panel.add('greet', {
    when: ({ conditions }) => conditions.user,
    handler: ({ read }) => read('hour'),
  });
  panel.runtime.registerCondition('greet', 'user', () => user);
  panel.runtime.registerCondition('greet', 'hour', () => 9);
  panel.runtime.fire('greet');
  await panel.pass();
  user.name = 'Grace';

  await panel.click('greet');
  expect(panel.texts('.evidence div').slice(1)).toEqual(['user { name: "Ada" }', 'hour 9']);
  expect(JSON.stringify(panel.runtime.getInspectorBuffer())).not.toContain('Grace');
});

test('rows have a time that no filter or view changes, and a payload to filter by', async () => {
  const { runtime, advance } = fakeScheduler();
  const panel = openPanel(runtime);
  panel.add('sent', { handler: ({ event, actions }) => event.payload.to && actions.deliver() });
  runtime.registerAction('sent', 'deliver', () => {});
  runtime.fire('sent', { text: 'first' });
  await advance(1500);
  runtime.fire('sent', { to: 'Grace' });
  await advance(0);
  await panel.pass();

  for (const filter of ['grace', 'deliver']) {
    await panel.type('.filter', filter);
    const ticks = panel.texts('.tick');
    await panel.click('Graph');
    await panel.click('Timeline');
    expect(panel.texts('[role=option]')).toEqual(['1.50 ssent sent { to: "Grace" }fired']);
    expect(panel.texts('.tick')).toEqual(ticks);
  }
});

test("a run's tasks are drawn under it with their waits, until it ends", async () => {
  const { runtime, advance } = fakeScheduler();
  const panel = openPanel(runtime);
  panel.add('ask', {
    handler(context) {
      const inbox = listen(context, ['yes', 'no']);
      return race(context, {
        answered: (task) => inbox.take(task),
        expired: (task) => task.sleep(100),
        fetched: () => new Promise(() => {}),
      });
    },
  });
  runtime.fire('ask');
  await panel.pass();
  await panel.click('ask');

  const tasks = [
    'answered waits for "yes" or "no"',
    'expired waits for a sleep',
    'fetched waits for a promise',
  ];
  expect(panel.texts('.lanes .tasks li')).toEqual(tasks);
  expect(panel.texts('.detail .tasks li')).toEqual([
    'handler waits for the first of its tasks',
    ...tasks,
  ]);
  await advance(100);
  await panel.pass();
  expect(panel.texts('.tasks')).toEqual([]);
});

test('an empty timeline says when it is paused, and when events go to another runtime', async () => {
  const panel = openPanel();
  await panel.click('Pause');
  await panel.click('Clear runs');
  expect(panel.text('.empty')).toContain('Resume');
  await panel.click('Resume');
  expect(panel.text('.empty strong')).toBe('No runs yet');

  createTrigger({ id: 'stray', events: ['stray'], handler() {} });
  getDefaultRuntime().fire('stray');
  await panel.pass(1000);
  expect(panel.text('.empty')).toMatch(/another runtime.*default runtime/);
  getDefaultRuntime().dispose();
});

test('the focus stays in the panel after Back from a run that the filter hides', async () => {
  const panel = openPanel();
  panel.add('pay');
  panel.runtime.fire('pay');
  await panel.pass();
  await panel.click('pay');
  await panel.type('.filter', 'nothing');
  panel.find('button', 'Back to the runs').focus();
  await panel.click('Back to the runs');
  expect(panel.root.activeElement?.textContent).toBe('Timeline');
});

test("an action whose failure was caught is not blamed for the handler's own error", async () => {
  const panel = openPanel();
  panel.add('save', {
    async handler({ call }) {
      await call('store').catch(() => {});
      throw new Error('a bug');
    },
  });
  panel.runtime.registerAction('save', 'store', () => Promise.reject(new Error('disk full')));
  panel.runtime.fire('save');
  await panel.pass();
  await panel.click('save', '[role=option]');
  expect(panel.text('.verdict')).toBe('errored It failed with Error: a bug');
});

test('of two calls in flight, the one that failed is marked', async () => {
  const panel = openPanel();
  panel.add('save', { handler: ({ call }) => Promise.all([call('store', 1), call('store', 2)]) });
  panel.runtime.registerAction('save', 'store', async (id) => {
    if (id === 1) throw new Error('disk full');
  });
  panel.runtime.fire('save');
  await panel.pass();
  await panel.click('save', '[role=option]');
  expect(panel.texts('.actions .badge')).toEqual(['failed', 'called']);
});
