import { createApp, defineFeature } from '@triggery/features';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createAppTracker } from '../src/features/app-tracker.ts';

const cart = (version: string, more = {}) => defineFeature({ id: 'cart', version, ...more });
const versionIn = (app) => app.describe().features[0]?.version;

async function running() {
  const tracker = createAppTracker();
  const create = tracker.track(createApp);
  const first = cart('1');
  tracker.offer('cart.ts', first);
  const app = create({ features: [first] });
  await app.start();
  return { tracker, create, first, app };
}

test('a new version reaches the apps that have the feature, and those made later', async () => {
  const { tracker, create, first, app } = await running();
  const without = create({ features: [] });
  const unloaded = create({ features: [], lazy: { cart: { load: async () => first } } });
  tracker.offer('cart.ts', cart('2'));
  await expect.poll(() => versionIn(app)).toBe('2');
  expect([without, unloaded].map(versionIn)).toEqual([undefined, undefined]);
  expect(versionIn(create({ features: [first] }))).toBe('2');
  expect(versionIn(create({ features: [cart('of no file')] }))).toBe('of no file');
});

test('a version that is refused is reported, and the last one stays', async () => {
  const { tracker, app } = await running();
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => error.mockRestore());
  tracker.offer('cart.ts', cart('2', { dependsOn: ['nothing'] }));
  await expect.poll(() => String(error.mock.lastCall)).toContain('"nothing" is missing');
  expect(versionIn(app)).toBe('1');
});

test('a changed id needs a reload, and bad options get the usual error', async () => {
  const { tracker, create } = await running();
  expect(tracker.offer('cart.ts', defineFeature({ id: 'basket' }))).toBe(false);
  expect(() => create({})).toThrow('"features" must be an array');
});
