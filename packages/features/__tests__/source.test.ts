import { createApp, defineFeature } from '@triggery/features';
import { fromApp } from '@triggery/features/source';
import { expect, test, vi } from 'vitest';
import { deferred, tick } from './support.ts';

const createShop = () =>
  createApp({ features: ['auth', 'cart'].map((id) => defineFeature({ id, setup: tick })) });

test('a source emits each state of a feature, until it is unsubscribed', async () => {
  const app = createShop();
  const source = fromApp(app, ({ features }) => features[1].state);
  const emit = vi.fn();
  const stop = source.subscribe(emit);
  expect(source.get()).toBe('off');

  await app.start();
  await app.disable('auth');
  await tick();
  expect(emit.mock.calls.flat()).toEqual(['starting', 'on']);

  stop();
  await app.stop();
  await tick();
  expect(emit).toHaveBeenCalledTimes(2);
  expect(source.get()).toBe('off');
});

test('without a selector it gives the description, the same object until it changes', async () => {
  const app = createShop();
  const { get, subscribe } = fromApp(app);
  await app.start();
  const emit = vi.fn();
  subscribe(emit);
  const before = get();
  await app.enable('cart');
  await tick();
  expect(get()).toBe(before);
  expect(emit).not.toHaveBeenCalled();

  await app.disable('cart');
  await tick();
  expect(emit).toHaveBeenLastCalledWith(app.describe());
});

test('it emits for an enable before the start', async () => {
  const app = createShop();
  await app.disable('cart');
  const emit = vi.fn();
  fromApp(app, ({ features }) => features[1].reason).subscribe(emit);
  await app.enable('cart');
  await tick();
  expect(emit.mock.calls).toEqual([['not started']]);
});

test('it emits for a download that fails after the call for it has', async () => {
  const slow = deferred();
  const lazy = {
    chess: { load: async () => defineFeature({ id: 'chess', dependsOn: ['clock', 'board'] }) },
    clock: { load: () => Promise.reject(new Error('offline')) },
    board: { load: () => slow.promise },
  };
  const app = createApp({ features: [], lazy });
  const emit = vi.fn();
  fromApp(app, ({ features }) => features[2].state).subscribe(emit);
  await app.start();
  await expect(app.load('chess')).rejects.toThrow('offline');
  await tick();
  slow.reject(new Error('offline'));
  await tick();
  expect(emit.mock.calls.flat()).toEqual(['loading', 'failed']);
});

test('anything but an app is refused', () => {
  expect(() => fromApp({})).toThrow('must be made by createApp()');
});
