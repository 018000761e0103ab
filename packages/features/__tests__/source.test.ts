import { createApp, defineFeature } from '@triggery/features';
import { fromApp } from '@triggery/features/source';
import { expect, test, vi } from 'vitest';
import { tick } from './support.ts';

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

test('anything but an app is refused', () => {
  expect(() => fromApp({})).toThrow('must be made by createApp()');
});
