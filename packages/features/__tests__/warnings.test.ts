import { createApp, defineCommand, defineFeature, defineService } from '@triggery/features';
import { afterEach, expect, test, vi } from 'vitest';
import { createLogger, tick } from './support.ts';

afterEach(() => void vi.unstubAllEnvs());

async function warningsOf(configs, options = {}) {
  const logger = createLogger();
  const app = createApp({ features: configs.map(defineFeature), logger, ...options });
  await app.start().catch(() => {});
  return logger.warn.mock.calls.flat();
}

test.each([
  ['gfits', 'gifts'],
  ['Gifts', 'gifts'],
  ['gift', 'gifts'],
  ['ches', 'chess'],
])('config for %s warns, and names %s', async (key, id) => {
  const lazy = { chess: { load: vi.fn() } };
  expect(await warningsOf([{ id: 'gifts' }], { lazy, config: { [key]: {} } })).toEqual([
    `[triggery] The config has "${key}", which is no feature's id. Did you mean "${id}"?`,
  ]);
});

test('a shared setting does not warn', async () => {
  const config = { auth: {}, path: { root: '/' }, api: { url: '/v2' }, oauth: true };
  expect(await warningsOf([{ id: 'auth' }], { config })).toEqual([]);
});

const Session = defineService('session');
const auth = { id: 'auth', setup: ({ provide }) => provide(Session, {}) };
const getTwice = ({ get }) => [get(Session), get(Session)];

test.each([
  ['works', [auth, { id: 'cart', setup: getTwice }], 'Add "auth" to its "dependsOn"'],
  ['fails', [{ id: 'cart', setup: getTwice }, auth], 'before any feature has provided it'],
])('a get without dependsOn that %s by timing warns once', async (_outcome, features, fix) => {
  expect(await warningsOf(features)).toEqual([expect.stringContaining(fix)]);
});

test("a get of one's own service, or of an indirect dependency's, does not warn", async () => {
  const features = [
    { ...auth, ready: getTwice },
    { id: 'cart', dependsOn: ['auth'], setup: getTwice },
    { id: 'gifts', dependsOn: ['cart'], setup: () => tick(), ready: getTwice },
  ];
  expect(await warningsOf(features)).toEqual([]);
});

test('production does not warn', async () => {
  vi.stubEnv('NODE_ENV', 'production');
  const features = [auth, { id: 'cart', setup: getTwice }];
  expect(await warningsOf(features, { config: { crat: {} } })).toEqual([]);
});

test('a command of a feature that is not loaded says so, and runs once it is', async () => {
  const Move = defineCommand('move');
  const chess = defineFeature({ id: 'chess', setup: ({ handle }) => handle(Move, () => 'e4') });
  const features = [auth, { id: 'beta', when: () => false }].map(defineFeature);
  const app = createApp({ features, lazy: { chess: { load: async () => chess } } });
  await app.start();
  await expect(app.run(Move)).rejects.toThrow(
    'No command "move". It may come from a feature that is off: "beta" (when() is false), ' +
      '"chess" (not loaded). Await app.load(id) for a lazy one first.',
  );
  await app.load('chess');
  expect(await app.run(Move)).toBe('e4');
});

test('a command of a feature that is still starting says so', async () => {
  const chess = defineFeature({ id: 'chess', setup: () => new Promise(() => {}) });
  const app = createApp({ features: [chess] });
  void app.start();
  await tick();
  await expect(app.run(defineCommand('move'))).rejects.toThrow('"chess" (starting)');
});

test('that message stays short among many features', async () => {
  const features = Array.from({ length: 50 }, (_, id) => defineFeature({ id: `f${id}` }));
  const run = createApp({ features }).run(defineCommand('move'));
  await expect(run).rejects.toThrow(/"f9" \(not started\), 40 more\.$/);
});
