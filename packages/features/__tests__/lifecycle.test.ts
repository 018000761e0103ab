import { describe, expect, test, vi } from 'vitest';
import { createApp, defineFeature, defineService } from '@triggery/features';
import { createLogger, deferred, logged, statesOf, tick } from './support.ts';

describe('start and stop', () => {
  test('follow dependency order, and ready comes after every setup', async () => {
    const log = [];
    const app = createApp({ features: [logged(log, 'cart', ['auth']), logged(log, 'auth')] });
    await Promise.all([app.start(), app.start()]);
    await app.start();
    await Promise.all([app.stop(), app.stop()]);
    expect(log.join()).toBe(
      'setup auth,setup cart,ready auth,ready cart,dispose cart,dispose auth',
    );
  });

  test('independent features set up concurrently', async () => {
    const gate = deferred();
    const slow = defineFeature({ id: 'slow', setup: () => gate.promise });
    const app = createApp({
      features: [slow, defineFeature({ id: 'quick' }), logged([], 'next', ['slow'])],
    });
    const started = app.start();
    await tick();
    expect(statesOf(app)).toEqual({ slow: 'starting', quick: 'on', next: 'starting' });
    gate.resolve();
    await started;
    expect(statesOf(app)).toEqual({ slow: 'on', quick: 'on', next: 'on' });
  });

  test.each(['setup', 'ready'])('a failing %s undoes the start in reverse', async (hook) => {
    const log = [];
    const cause = new Error('no');
    const run = vi.fn().mockRejectedValueOnce(cause);
    const broken = defineFeature({ id: 'c', dependsOn: ['b'], [hook]: run });
    const app = createApp({ features: [logged(log, 'a'), logged(log, 'b', ['a']), broken] });
    await expect(app.start()).rejects.toMatchObject({
      message: `[triggery] Feature "c": ${hook} failed: Error: no`,
      cause,
    });
    expect(log.slice(-2)).toEqual(['dispose b', 'dispose a']);
    expect(statesOf(app)).toEqual({ a: 'off', b: 'off', c: 'failed' });
    await app.start();
    expect(statesOf(app)).toEqual({ a: 'on', b: 'on', c: 'on' });
  });

  test('a failing dispose is reported and the rest go on', async () => {
    const log = [];
    const logger = createLogger();
    const broken = defineFeature({
      id: 'b',
      dependsOn: ['a'],
      setup: ({ onDispose }) => onDispose(() => log.push('undo b')),
      dispose: () => Promise.reject('stuck'),
    });
    const app = createApp({ features: [logged(log, 'a'), broken], logger });
    await app.start();
    await app.stop();
    expect(logger.error.mock.calls).toEqual([['[triggery] Feature "b": dispose failed', 'stuck']]);
    expect(log.slice(-2)).toEqual(['undo b', 'dispose a']);
  });

  test.each([
    ['its abort', (signal) => signal.reason, 0],
    ['another error', () => new Error('other'), 1],
  ])('stop aborts a setup in flight, which rejects with %s', async (_name, errorOf, reports) => {
    const logger = createLogger();
    const setup = ({ signal }) =>
      new Promise((_, reject) => signal.addEventListener('abort', () => reject(errorOf(signal))));
    const app = createApp({ features: [defineFeature({ id: 'a', setup })], logger });
    const started = app.start();
    await tick();
    await Promise.all([app.stop(), started]);
    expect(statesOf(app)).toEqual({ a: 'off' });
    expect(logger.error).toHaveBeenCalledTimes(reports);
  });

  test('a context that is used after the stop registers nothing', async () => {
    const Late = defineService('late');
    let context;
    const app = createApp({ features: [defineFeature({ id: 'a', setup: (c) => (context = c) })] });
    await app.start();
    await app.stop();
    const [heard, undo] = [vi.fn(), vi.fn()];
    app.runtime.on('out', heard);
    context.provide(Late, 1);
    context.on('in', heard);
    context.fire('out');
    context.onDispose(undo);
    await app.runtime.fireAsync('in');
    expect(app.tryGet(Late)).toBeUndefined();
    expect(heard).not.toHaveBeenCalled();
    expect(undo).toHaveBeenCalledOnce();
  });

  test('a chain 10,000 deep starts and stops', { timeout: 30_000 }, async () => {
    const log = [];
    const link = (depth) => logged(log, `f${depth}`, depth ? [`f${depth - 1}`] : []);
    const app = createApp({ features: Array.from({ length: 10_000 }, (_, n) => link(9_999 - n)) });
    await app.start();
    await app.disable('f0');
    expect(log).toHaveLength(30_000);
    expect([log[0], log[9_999], log[20_000], log.at(-1)]).toEqual([
      'setup f0',
      'setup f9999',
      'dispose f9999',
      'dispose f0',
    ]);
  });
});

describe('while running', () => {
  async function startShop() {
    const log = [];
    const features = [logged(log, 'auth'), logged(log, 'cart', ['auth']), logged(log, 'news')];
    const app = createApp({ features });
    await app.start();
    log.length = 0;
    return { app, log };
  }

  test('disable stops dependents first, and enable brings them back', async () => {
    const { app, log } = await startShop();
    await app.disable('auth');
    expect(app.describe().features.map(({ reason }) => reason)).toEqual([
      'disabled',
      'needs "auth"',
      undefined,
    ]);
    await app.enable('auth');
    expect(log.join()).toBe(
      'dispose cart,dispose auth,setup auth,setup cart,ready auth,ready cart',
    );
  });

  test('adding a known id replaces it and restarts its dependents', async () => {
    const { app, log } = await startShop();
    await app.add(defineFeature({ id: 'auth', setup: () => log.push('setup v2') }));
    expect(log.join()).toBe('dispose cart,dispose auth,setup v2,setup cart,ready cart');
  });

  test('of overlapping replacements the last wins', async () => {
    const { app } = await startShop();
    const gate = deferred();
    const config = { '~standard': { validate: () => gate.promise } };
    const slow = app.add(defineFeature({ id: 'auth', version: '2', config }));
    await tick();
    await app.add(defineFeature({ id: 'auth', version: '3' }));
    gate.resolve({ value: {} });
    await slow;
    expect(app.describe().features[0]).toMatchObject({ version: '3', state: 'on' });
  });

  test('a replacement that is refused leaves the old version on', async () => {
    const { app, log } = await startShop();
    await expect(app.add(logged(log, 'auth', ['cart']))).rejects.toThrow('auth → cart → auth');
    await app.add(logged(log, 'gifts', ['auth']));
    expect(log).toEqual(['setup gifts', 'ready gifts']);
  });

  test('a broken replacement is mended by the next, and nobody else is touched', async () => {
    const { app, log } = await startShop();
    const broken = defineFeature({ id: 'auth', setup: () => Promise.reject('typo') });
    await expect(app.add(broken)).rejects.toThrow('"auth"');
    expect(statesOf(app)).toEqual({ auth: 'failed', cart: 'off', news: 'on' });
    await app.add(logged(log, 'auth'));
    expect(statesOf(app)).toEqual({ auth: 'on', cart: 'on', news: 'on' });
    expect(log).not.toContain('dispose news');
  });

  test('disabling a feature that failed clears its failure', async () => {
    const { app } = await startShop();
    await expect(app.add(logged([], 'gifts', ['nothing']))).rejects.toThrow('is missing');
    await app.disable('gifts');
    expect(app.describe().features.at(-1)).toMatchObject({ state: 'off', reason: 'disabled' });
  });

  test('a slow setup holds up no other call', async () => {
    const { app } = await startShop();
    void app.add(defineFeature({ id: 'slow', setup: () => deferred().promise }));
    await tick();
    await app.disable('news');
    await app.enable('news');
    expect(statesOf(app)).toMatchObject({ slow: 'starting', news: 'on' });
  });

  test('when leaves a feature and its dependents off, until enable finds it true', async () => {
    const host = { beta: false };
    const beta = defineFeature({ id: 'beta', when: ({ host }) => host.beta });
    const app = createApp({ features: [beta, logged([], 'extra', ['beta'])], host });
    await app.start();
    expect(app.describe().features).toMatchObject([
      { state: 'off', reason: 'when() is false' },
      { state: 'off', reason: 'needs "beta"' },
    ]);
    host.beta = true;
    await app.enable('beta');
    expect(statesOf(app)).toEqual({ beta: 'on', extra: 'on' });
  });
});

test('before the start, add and disable only say what it will do', async () => {
  const log = [];
  const app = createApp({ features: [logged(log, 'a')] });
  await app.add(logged(log, 'b'));
  await app.disable('a');
  expect(log).toEqual([]);
  await app.start();
  expect(statesOf(app)).toEqual({ a: 'off', b: 'on' });
});

describe('a disabled feature', () => {
  const config = { '~standard': { validate: () => ({ issues: [{ message: 'No key' }] }) } };

  test.each([
    ['No key', async () => defineFeature({ id: 'maps', config })],
    ['"nothing" is missing', async () => logged([], 'maps', ['nothing'])],
    ['shop → maps', async () => logged([], 'maps', ['shop'])],
    ['offline', () => Promise.reject('offline')],
  ])('fails no call of its dependents, only enable: %s', async (problem, load) => {
    const features = [logged([], 'shop', ['maps']), logged([], 'news')];
    const app = createApp({ features, lazy: { maps: { load } } });
    await expect(app.start()).rejects.toThrow(problem);
    await app.disable('maps');
    await app.start();
    await app.enable('shop');
    expect(statesOf(app)).toEqual({ shop: 'off', news: 'on', maps: 'off' });
    await expect(app.enable('maps')).rejects.toThrow(problem);
    await app.add(logged([], 'maps'));
    expect(statesOf(app)).toEqual({ shop: 'on', news: 'on', maps: 'on' });
  });

  test('is not loaded', async () => {
    const load = vi.fn();
    const app = createApp({ features: [logged([], 'shop', ['maps'])], lazy: { maps: { load } } });
    await app.disable('maps');
    await app.start();
    await app.load('maps');
    expect(load).not.toHaveBeenCalled();
  });

  test('may become a dependency of what it depended on', async () => {
    const app = createApp({ features: [logged([], 'a'), logged([], 'b', ['a'])] });
    await app.start();
    await app.disable('b');
    await app.add(logged([], 'a', ['b']));
    await app.add(logged([], 'b'));
    await app.enable('b');
    expect(statesOf(app)).toEqual({ a: 'on', b: 'on' });
  });
});

describe('bad input is named', () => {
  const start = async (...features) => createApp({ features }).start();
  const needing = (id, ...dependsOn) => defineFeature({ id, dependsOn });

  test.each([
    ['Duplicate feature "a"', () => start(needing('a'), needing('a'))],
    [
      'Feature "cart": its dependency "auht" is missing. Did you mean "auth"?',
      () => start(needing('auth'), needing('cart', 'auht')),
    ],
    ['cycle: b → c → b.', () => start(needing('a', 'b'), needing('b', 'c'), needing('c', 'b'))],
    ['cycle: a → a.', () => start(needing('a', 'a'))],
    ['made by defineFeature()', () => start({ id: 'a' })],
    ['"when" must be synchronous', () => start(defineFeature({ id: 'a', when: async () => true }))],
    ['"features" must be an array', () => createApp({})],
    ['Lazy feature "a" must be', () => createApp({ features: [], lazy: { a: () => {} } })],
    ['"id" must be', () => defineFeature({})],
    ['"dependsOn" must be', () => defineFeature({ id: 'a', dependsOn: 'b' })],
    ['"triggers" must be', () => defineFeature({ id: 'a', triggers: [undefined] })],
    ['"dependsOn" must be an array of ids', () => needing('a', needing('b'))],
    ['"setup" must be a function', () => defineFeature({ id: 'a', setup: {} })],
    ['"stopTimeout" must be', () => createApp({ features: [], stopTimeout: -1 })],
    ['"config" must be an object', () => createApp({ features: [], config: 'app.json' })],
    ['"config" must be', () => defineFeature({ id: 'a', config: { size: 1 } })],
    ["service's name must be", () => defineService('')],
    ['Did you mean "cart"?', () => createApp({ features: [needing('cart')] }).enable('card')],
    ['Call start()', () => createApp({ features: [needing('a')] }).load('a')],
  ])('%s', async (message, act) => {
    await expect((async () => act())()).rejects.toThrow(message);
  });
});

test.each([Object.create(null), Symbol('no')])(
  'a setup that throws what has no text still names its feature',
  async (cause) => {
    const broken = defineFeature({ id: 'a', setup: () => Promise.reject(cause) });
    await expect(createApp({ features: [broken] }).start()).rejects.toMatchObject({
      message: expect.stringContaining('Feature "a": setup failed'),
      cause,
    });
  },
);
