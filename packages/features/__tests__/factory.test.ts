import { createApp, defineFeature, defineRegistry, lazy } from '@triggery/features';
import { createFactory } from '@triggery/features/factory';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { createLogger, deferred, tick } from './support.ts';

const Clients = defineRegistry('clients');

async function setUp({ close = tick, wrap = (make) => make() } = {}) {
  const closed = [];
  const logger = createLogger();
  let orders;
  const rest = defineFeature({
    id: 'rest',
    config: z.object({ origin: z.string().default('/api') }),
    setup(context) {
      const make = () =>
        createFactory(context, {
          create: ({ path }) => ({ url: context.config.origin + path }),
          dispose: ({ url }) => close(url).then(() => closed.push(url)),
        });
      context.add(Clients, 'rest', wrap(make));
    },
  });
  const user = defineFeature({ id: 'orders', setup: (context) => (orders = context) });
  const app = createApp({ features: [rest, user], logger });
  await app.start();
  return { app, closed, logger, orders, factory: await app.resolve(Clients, 'rest') };
}

test.each([
  ['an item', undefined],
  ['a lazy item', (make) => lazy(async () => make())],
])('%s makes configured instances, which go with its feature, newest first', async (_, wrap) => {
  const { app, factory, closed } = await setUp({ wrap });
  const made = ['/a', '/b'].map((path) => factory.create({ path }));
  expect(made).toEqual([{ url: '/api/a' }, { url: '/api/b' }]);
  await app.disable('rest');
  expect(closed).toEqual(['/api/b', '/api/a']);
  expect(() => factory.create({ path: '/c' })).toThrow('has stopped');
});

test.each([
  ['orders', ['/api/own']],
  ['rest', ['/api/own', '/api/shared']],
])('an instance with an owner goes once when %s stops', async (id, expected) => {
  const { app, factory, closed, orders } = await setUp();
  factory.create({ path: '/shared' });
  factory.create({ path: '/own' }, orders);
  await app.disable(id);
  expect(closed).toEqual(expected);
  expect(() => factory.create({ path: '/late' }, orders)).toThrow('has stopped');
  await app.stop();
  expect(closed).toEqual(['/api/own', '/api/shared']);
});

test('a released instance is disposed of once, and is then let go', async () => {
  const { app, factory, closed } = await setUp();
  const held = new WeakRef(factory.create({ path: '/a' }));
  await Promise.all([factory.release(held.deref()), factory.release(held.deref())]);
  await tick();
  gc();
  expect(held.deref()).toBeUndefined();
  await app.stop();
  expect(closed).toEqual(['/api/a']);
});

test.each([
  ['a release', 'rest', ({ factory }, instance) => factory.release(instance)],
  ['a release', 'orders', ({ factory }, instance) => factory.release(instance)],
  ["its owner's stop", 'rest', ({ app }) => app.disable('orders')],
  ["its factory's stop", 'orders', ({ app }) => app.disable('rest')],
])('a disposal that %s began holds up the stop of %s', async (_, id, begin) => {
  const gate = deferred();
  const made = await setUp({ close: () => gate.promise });
  const { app, factory, closed, orders } = made;
  void begin(made, factory.create({ path: '/a' }, orders));
  await tick();
  const closedAtStop = app.disable(id).then(() => [...closed]);
  await tick();
  gate.resolve();
  expect(await closedAtStop).toEqual(['/api/a']);
});

test('each failure to dispose of an instance is logged, and the rest go on', async () => {
  const close = (url) => (url === '/api/bad' ? Promise.reject(new Error('stuck')) : tick());
  const { app, factory, closed, logger } = await setUp({ close });
  for (const path of ['/a', '/bad', '/bad']) factory.create({ path });
  await app.stop();
  expect(closed).toEqual(['/api/a']);
  const logged = expect.stringMatching(/rest.*Disposing of an instance failed.*stuck/);
  expect(logger.error.mock.calls.map((values) => values.join(' '))).toEqual([logged, logged]);
});

test('wrong arguments are named', async () => {
  const { factory, orders } = await setUp();
  expect(() => createFactory({ create() {} })).toThrow("must be a feature's context");
  expect(() => createFactory(orders, {})).toThrow('"create" must be a function');
  expect(() => factory.create({}, 'orders')).toThrow("owner must be a feature's context");
});
