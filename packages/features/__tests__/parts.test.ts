import { describe, expect, test, vi } from 'vitest';
import { createTrigger } from '@triggery/core';
import {
  createApp,
  defineCommand,
  defineFeature,
  defineRegistry,
  defineService,
  lazy,
} from '@triggery/features';
import { subscribeToApp } from '@triggery/features/internal';
import { fakeScheduler } from '@triggery/testing';
import { createLogger, deferred, tick } from './support.ts';

const Cart = defineService('cart');
const Pay = defineCommand('pay');
const Menu = defineRegistry('menu');

async function startWith(setups, options = {}) {
  const features = Object.entries(setups).map(([id, setup]) => defineFeature({ id, setup }));
  const app = createApp({ features, ...options });
  await app.start();
  return app;
}

describe('a service', () => {
  test('is found by name, by the app and by other features', async () => {
    const app = await startWith({ shop: ({ provide }) => provide(Cart, 0) });
    let found;
    await app.add(
      defineFeature({ id: 'b', dependsOn: ['shop'], setup: ({ get }) => (found = get(Cart)) }),
    );
    expect([found, app.get(defineService('cart')), app.tryGet(Cart)]).toEqual([0, 0, 0]);
  });

  test('that is missing names the nearest one, or its feature that is off', async () => {
    const app = await startWith({ shop: ({ provide }) => provide(Cart, 1) });
    expect(() => app.get(defineService('kart'))).toThrow('No service "kart". Did you mean "cart"?');
    await app.disable('shop');
    expect(() => app.get(Cart)).toThrow('feature "shop" is off (disabled)');
    expect(app.tryGet(Cart)).toBeUndefined();
  });
});

test.each([
  ['service "cart"', ({ provide }) => provide(Cart, 1)],
  ['command "pay"', ({ handle }) => handle(Pay, () => {})],
  ['menu item "home"', ({ add }) => add(Menu, 'home', 1)],
])('a second %s is an error that names both features', async (part, setup) => {
  const failure = startWith({ a: setup, b: setup });
  await expect(failure).rejects.toThrow(`${part} already comes from feature "a"`);
  await expect(failure).rejects.toThrow('Feature "b"');
});

describe('a wrong argument is named', () => {
  test.each([
    ['a service, but got string. Pass what defineService() returns.', (c) => c.provide('cart', 1)],
    ['a service, but got undefined', (c) => c.get(undefined)],
    ['a command, but got the service "cart"', (c) => c.handle(Cart, () => {})],
    ['a command, but got the registry "menu"', (c) => c.run(Menu)],
    ['a registry, but got the command "pay"', (c) => c.add(Pay, 'home', 1)],
    ['The id in add(registry, id, item) must be a string', (c) => c.add(Menu, { title: 'Home' })],
    ['The argument of onDispose must be a function', (c) => c.onDispose(undefined)],
  ])('by the context: %s', (message, setup) =>
    expect(startWith({ a: setup })).rejects.toThrow(message),
  );

  test.each(['get', 'tryGet', 'run', 'list', 'watch', 'resolve'])('by app.%s', (member) => {
    expect(() => createApp({ features: [] })[member]('cart')).toThrow('but got string');
  });

  test('by app.watch, before anything changes', () => {
    expect(() => createApp({ features: [] }).watch(Menu)).toThrow('A watcher must be a function');
  });
});

describe('a command', () => {
  async function startWithHandler(handler, options?) {
    const clock = fakeScheduler();
    const { runtime } = clock;
    const app = await startWith({ a: ({ handle }) => handle(Pay, handler, options) }, { runtime });
    return { app, clock, records: () => runtime.inspector.entries() };
  }
  const hang = () => vi.fn(() => deferred().promise);

  test('gives its result, leaves no timer and shows in the inspector', async () => {
    const { app, clock, records } = await startWithHandler((sum) => sum * 2, { timeout: 50 });
    let nested;
    await app.add(
      defineFeature({ id: 'b', setup: async ({ run }) => (nested = await run(Pay, 1)) }),
    );
    expect([nested, await app.run(Pay, 21)]).toEqual([2, 42]);
    expect(records()[1]).toMatchObject({ triggerId: 'command:pay', status: 'fired', payload: 21 });
    expect(clock.pending()).toBe(0);
  });

  test.each([new Error('declined'), Object.create(null)])(
    'rejects with its error',
    async (error) => {
      const { app, records } = await startWithHandler(() => {
        throw error;
      });
      await expect(app.run(Pay)).rejects.toBe(error);
      expect(records()).toMatchObject([{ status: 'errored', error }]);
    },
  );

  test("times out on the runtime's clock", async () => {
    const handler = hang();
    const { app, clock, records } = await startWithHandler(handler, { timeout: 50 });
    const outcome = app.run(Pay).catch((error) => error);
    await clock.advance(50);
    expect(await outcome).toMatchObject({
      name: 'TimeoutError',
      message: '[triggery] Command "pay" timed out after 50 ms.',
    });
    expect(handler.mock.calls[0][1].signal.reason).toBe(await outcome);
    expect(records()).toMatchObject([{ status: 'aborted', reason: 'timeout' }]);
  });

  test("is aborted by its caller's signal, and never starts under an aborted one", async () => {
    const handler = hang();
    const { app, records } = await startWithHandler(handler);
    const controller = new AbortController();
    const outcome = app.run(Pay, 1, controller);
    controller.abort('enough');
    await expect(outcome).rejects.toBe('enough');
    await expect(app.run(Pay, 1, controller)).rejects.toBe('enough');
    expect(handler).toHaveBeenCalledOnce();
    expect(records()).toMatchObject([{ status: 'aborted', reason: 'cancelled' }]);
  });

  test('has its signal aborted when it fails', async () => {
    let seen;
    const { app, records } = await startWithHandler((_, { signal }) => {
      seen = signal;
      throw new Error('declined');
    });
    await expect(app.run(Pay)).rejects.toThrow('declined');
    expect(seen.reason).toMatchObject({ name: 'AbortError', message: 'failed' });
    expect(records()).toMatchObject([{ status: 'errored', reason: 'Error: declined' }]);
  });

  test('is aborted when its feature stops', async () => {
    const { app, clock } = await startWithHandler(hang(), { timeout: 50 });
    const outcome = app.run(Pay).catch((error) => error.name);
    await app.stop();
    expect(clock.pending()).toBe(0);
    expect(await outcome).toBe('AbortError');
    await expect(app.run(Pay)).rejects.toThrow('No command "pay": feature "a" is off');
  });

  test('refuses a bad timeout or handler', async () => {
    await expect(startWithHandler(hang(), { timeout: NaN })).rejects.toThrow('"timeout" must be');
    await expect(startWithHandler(hang(), { timeout: null })).rejects.toThrow('"timeout" must be');
    await expect(startWithHandler(undefined)).rejects.toThrow('must be a function');
  });
});

describe('a registry', () => {
  test('lists items in the order of their features, whenever those start', async () => {
    const app = await startWith({
      slow: ({ add }) => tick().then(() => [add(Menu, 'z', 1), add(Menu, 'y', 2)]),
      quick: ({ add }) => add(Menu, 'x', 3),
    });
    const before = app.list(Menu);
    expect(before).toEqual([
      { id: 'z', owner: 'slow', item: 1 },
      { id: 'y', owner: 'slow', item: 2 },
      { id: 'x', owner: 'quick', item: 3 },
    ]);
    expect(app.list(Menu)).toBe(before);
    await app.disable('slow');
    await app.enable('slow');
    expect(app.list(Menu)).toEqual(before);
  });

  test('tells watchers of its own changes alone, even if one throws', async () => {
    const logger = createLogger();
    const app = await startWith({ a: ({ add }) => add(Menu, 'x', 1), b() {} }, { logger });
    const watcher = vi.fn();
    app.watch(Menu, () => JSON.parse('{'));
    const token = app.watch(Menu, watcher);
    await app.disable('b');
    await app.disable('a');
    token.unregister();
    await app.enable('a');
    expect(watcher.mock.calls).toEqual([[[]]]);
    expect(logger.error).toHaveBeenCalledTimes(2);
  });

  test('loads a lazy item once, and again after a failure', async () => {
    const load = vi.fn().mockRejectedValueOnce('offline').mockResolvedValue({ default: 'page' });
    const app = await startWith({ a: ({ add }) => add(Menu, 'x', lazy(load)) });
    expect(app.list(Menu)[0].item).toBeUndefined();
    await expect(app.resolve(Menu, 'x')).rejects.toBe('offline');
    const resolve = () => app.resolve(Menu, 'x');
    expect(await Promise.all([resolve(), resolve()])).toEqual(['page', 'page']);
    expect([await resolve(), app.list(Menu)[0].item]).toEqual(['page', 'page']);
    expect(load).toHaveBeenCalledTimes(2);
    await expect(app.resolve(Menu, 'y')).rejects.toThrow('No menu item "y". Did you mean "x"?');
  });
});

test('describe gives each feature as JSON, and subscribers see every state', async () => {
  const { runtime, advance } = fakeScheduler();
  const gate = deferred();
  const shop = defineFeature({
    id: 'shop',
    version: '1.2.0',
    dependsOn: ['auth'],
    triggers: [createTrigger({ id: 'remind', events: [], handler() {} })],
    setup({ provide, handle, add }) {
      provide(Cart, 1);
      handle(Pay, () => {});
      add(Menu, 'cart', 1);
      return gate.promise;
    },
    dispose: tick,
  });
  const app = createApp({ features: [shop, defineFeature({ id: 'auth' })], runtime });
  const states = [];
  subscribeToApp(app, () => states.push(app.describe().features[0].state));
  const started = app.start();
  await tick();
  await advance(30);
  gate.resolve();
  await started;
  expect(JSON.parse(JSON.stringify(app.describe())).features[0]).toEqual({
    id: 'shop',
    version: '1.2.0',
    timeouts: {},
    state: 'on',
    dependsOn: ['auth'],
    setupMs: 30,
    triggers: ['remind'],
    services: ['cart'],
    commands: ['pay'],
    items: [{ registry: 'menu', id: 'cart' }],
  });
  await app.stop();
  const changes = states.filter((state, index) => state !== states[index - 1]);
  expect(changes.slice(-4)).toEqual(['starting', 'on', 'stopping', 'off']);
});

test("describe gives each command's timeout, if it has one", async () => {
  function setup({ handle }) {
    handle(defineCommand('pay'), () => {}, { timeout: 3_000 });
    handle(defineCommand('peek'), () => {}, { timeout: 0 });
    handle(defineCommand('browse'), () => {});
  }
  const app = createApp({ features: [defineFeature({ id: 'shop', setup })] });
  await app.start();
  const [{ commands, timeouts }] = app.describe().features;
  expect(commands).toEqual(['pay', 'peek', 'browse']);
  expect(timeouts).toEqual({ pay: 3_000, peek: 0 });
});
