import { afterEach, expect, test, vi } from 'vitest';
import { createRuntime, createTrigger, openScope } from '@triggery/core';
import { adoptForHook, adoptForProvider } from '@triggery/core/internal';
import { createApp, defineFeature } from '@triggery/features';

const made = [];
function makeTrigger(handler, more = {}) {
  made.push(createTrigger({ id: 'greet', events: ['hello'], handler, ...more }));
  return made.at(-1);
}
afterEach(() => made.splice(0).forEach((trigger) => trigger.dispose()));

const appWith = (trigger, setup?, options?) =>
  createApp({ features: [defineFeature({ id: 'a', triggers: [trigger], setup })], ...options });

test.each([
  ['nothing else', () => {}],
  ['a provider', (runtime) => adoptForProvider(runtime)],
  ['a hook', (runtime, trigger) => adoptForHook(runtime, trigger)],
  ['adopt()', (runtime, trigger) => runtime.adopt([trigger])],
])('a trigger that %s adopts runs only while its feature is on', async (_who, adopt) => {
  const handler = vi.fn();
  const trigger = makeTrigger(handler);
  const runtime = createRuntime();
  adopt(runtime, trigger);
  const app = appWith(trigger, undefined, { runtime });
  const runs = async () => (adopt(runtime, trigger), (await runtime.fireAsync('hello')).length);
  expect(await runs()).toBe(0);
  await app.start();
  expect(await runs()).toBe(1);
  await app.disable('a');
  expect(await runs()).toBe(0);
  await app.enable('a');
  expect(await runs()).toBe(1);
  await app.stop();
  expect(await runs()).toBe(0);
  expect(handler).toHaveBeenCalledTimes(2);
});

test('a hot replacement stays out while the feature is off, and is what comes back', async () => {
  const log = [];
  const runtime = createRuntime({ triggers: 'all' });
  const app = appWith(
    makeTrigger(() => log.push(1)),
    undefined,
    { runtime },
  );
  await app.start();
  makeTrigger(() => log.push(2));
  await runtime.fireAsync('hello');
  await app.disable('a');
  makeTrigger(() => log.push(3));
  await runtime.fireAsync('hello');
  expect(log).toEqual([2]);
  await app.enable('a');
  await runtime.fireAsync('hello');
  expect(log).toEqual([2, 3]);
});

test('a trigger of two features stays until both are off', async () => {
  const app = appWith(makeTrigger(() => {}));
  await app.add(defineFeature({ id: 'b', triggers: [made[0]] }));
  await app.start();
  await app.disable('a');
  expect(app.runtime.getTrigger('greet')).toBeDefined();
  await app.disable('b');
  expect(app.runtime.getTrigger('greet')).toBeUndefined();
});

test('two apps hold the same trigger apart', async () => {
  const trigger = makeTrigger(() => {});
  const [first, second] = [appWith(trigger), appWith(trigger)];
  await Promise.all([first.start(), second.start()]);
  await first.stop();
  expect(await second.runtime.fireAsync('hello')).toHaveLength(1);
});

test('scope instances lose their copies too', async () => {
  const app = appWith(makeTrigger(() => {}, { scope: 'row' }));
  const row = openScope(app.runtime, 'row', 1);
  await app.start();
  expect(await row.fireAsync('hello')).toHaveLength(1);
  await app.stop();
  expect(await row.fireAsync('hello')).toHaveLength(0);
});

test("ports bind without a warning, and an aborted run's rollback still reaches them", async () => {
  const warn = vi.spyOn(console, 'warn');
  const shown = [];
  const trigger = makeTrigger(async ({ conditions, actions, onAbort, sleep }) => {
    actions.show(conditions.name);
    onAbort(() => actions.show('bye'));
    await sleep(60_000);
  });
  const app = appWith(trigger, ({ condition, action }) => {
    condition(trigger, 'name', () => 'Ada');
    action(trigger, 'show', (text) => shown.push(text));
  });
  await app.start();
  app.runtime.fireSync('hello');
  await app.stop();
  await app.runtime.settled();
  expect(shown).toEqual(['Ada', 'bye']);
  expect(warn).not.toHaveBeenCalled();
});

test('a port from outside waits quietly while the feature is off', async () => {
  const [warn, show] = [vi.spyOn(console, 'warn'), vi.fn()];
  const app = appWith(makeTrigger(({ actions }) => actions.show()));
  app.runtime.registerAction('greet', 'show', show);
  await app.start();
  app.runtime.fireSync('hello');
  expect(show).toHaveBeenCalledOnce();
  expect(warn).not.toHaveBeenCalled();
});

test('flushOnLeave saves a debounced event when the feature stops', async () => {
  const handler = vi.fn();
  const app = appWith(makeTrigger(handler, { debounce: 60_000, flushOnLeave: true }));
  await app.start();
  app.runtime.fireSync('hello');
  await app.stop();
  expect(handler).toHaveBeenCalledOnce();
});

test('on() hears the same events with a trigger before the name, until the feature stops', async () => {
  const heard = [];
  const trigger = makeTrigger(() => {});
  const app = appWith(trigger, ({ on }) => {
    on('hello', (name) => heard.push(`plain ${name}`));
    on(trigger, 'hello', (name) => heard.push(`typed ${name}`));
  });
  await app.start();
  await app.runtime.fireAsync('hello', 'a');
  await app.stop();
  await app.runtime.fireAsync('hello', 'b');
  expect(heard).toEqual(['plain a', 'typed a']);
});
