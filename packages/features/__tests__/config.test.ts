import * as v from 'valibot';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { createApp, defineFeature } from '@triggery/features';
import { createLogger } from './support.ts';

async function contextOf(feature, options = {}) {
  const setup = vi.fn();
  await createApp({
    features: [defineFeature({ id: 'a', ...feature, setup })],
    ...options,
  }).start();
  return setup.mock.calls[0][0];
}

test.each([
  ['zod', z.object({ tax: z.object({ rate: z.number() }).default({ rate: 7 }) })],
  ['Valibot', v.object({ tax: v.optional(v.object({ rate: v.number() }), { rate: 7 }) })],
])("config is %s's result, frozen deeply", async (_library, schema) => {
  const { config } = await contextOf({ config: schema });
  expect(config).toEqual({ tax: { rate: 7 } });
  expect(() => (config.tax.rate = 8)).toThrow(TypeError);
});

test('one error lists every problem by feature and path, before any setup', async () => {
  const setup = vi.fn();
  const slowNo = async () => false;
  const app = createApp({
    features: [
      defineFeature({ id: 'fine', setup }),
      defineFeature({ id: 'cart', config: z.object({ a: z.string('A'), b: z.number('B') }) }),
      defineFeature({ id: 'mail', config: v.object({ to: v.array(v.string('To')) }) }),
      defineFeature({ id: 'late', config: z.object({}).refine(slowNo, 'Late') }),
    ],
    config: { mail: { to: ['me', 1] } },
  });
  await expect(app.start()).rejects.toThrow(
    'Invalid config:\ncart.a: A\ncart.b: B\nmail.to.1: To\nlate: Late',
  );
  expect(setup).not.toHaveBeenCalled();
});

test('a list merges deeply, the last wins, and the inputs stay as they were', () => {
  const defaults = { cart: { currency: 'EUR', tax: 7, tags: ['a', 'b'] } };
  const since = new Date();
  const overrides = { cart: { currency: 'CHF', tax: undefined, tags: ['c'], since } };
  const { setting } = createApp({ features: [], config: [defaults, undefined, overrides] });
  expect(setting('cart')).toEqual({ currency: 'CHF', tax: 7, tags: ['c'], since });
  expect(setting('cart.since')).toBe(since);
  expect(setting('cart.tags.0')).toBe('c');
  expect(setting('cart.missing.deep')).toBeUndefined();
  expect(setting('cart.toString')).toBeUndefined();
  expect(defaults.cart.currency).toBe('EUR');
  expect(Object.isFrozen(defaults.cart)).toBe(false);
});

test('__proto__ keys merge nothing', () => {
  const config = JSON.parse(
    '{ "a": { "__proto__": { "admin": true }, "constructor": { "prototype": { "admin": true } } } }',
  );
  expect(createApp({ features: [], config: [config, config] }).setting('a').admin).toBeUndefined();
  expect({}.admin).toBeUndefined();
});

test('host is passed as it is, and the logger is prefixed', async () => {
  const [host, logger] = [{ db: {} }, createLogger()];
  const context = await contextOf({}, { host, logger });
  context.logger.warn('low', 3);
  expect(context.host).toBe(host);
  expect(Object.isFrozen(host)).toBe(false);
  expect(logger.warn).toHaveBeenCalledWith('[a]', 'low', 3);
});

test.each([null, false])('a layer that is %s merges nothing', (layer) => {
  expect(createApp({ features: [], config: [{ a: 1 }, layer] }).setting('a')).toBe(1);
});

test('a feature reads shared settings by path', async () => {
  const read = [];
  const setup = ({ setting }) => read.push(setting('api'), setting('api.url'), setting('api.x.y'));
  const config = [{ api: { url: '/v1', retries: 2 } }, { api: { url: '/v2' } }];
  await createApp({ features: [defineFeature({ id: 'cart', setup })], config }).start();
  expect(read).toEqual([{ url: '/v2', retries: 2 }, '/v2', undefined]);
});

test('a path that is no string is refused, by the app and by a feature', async () => {
  const app = createApp({ features: [defineFeature({ id: 'a', setup: (c) => c.setting() })] });
  expect(() => app.setting(['api', 'url'])).toThrow('such as "api.url"');
  await expect(app.start()).rejects.toThrow('such as "api.url"');
});
