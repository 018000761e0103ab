import { createApp, defineFeature, defineService } from '@triggery/features';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { createLogger, deferred, logged, statesOf, tick } from './support.ts';

const fail = () => {
  throw new Error('no signal');
};
const reasonsOf = (app) => app.describe().features.map(({ reason }) => reason);

describe.each([
  ['setup', { setup: fail }, 'setup failed: Error: no signal'],
  ['async setup', { setup: () => tick().then(fail) }, 'setup failed: Error: no signal'],
  ['ready', { ready: fail }, 'ready failed: Error: no signal'],
  ['when', { when: fail }, 'config or when failed'],
  ['config', { config: z.object({ key: z.string() }) }, 'maps.key'],
  ['dependency', { dependsOn: ['tiles'] }, 'its dependency "tiles" is missing'],
])('a failure of %s', (_kind, broken, problem) => {
  function setUp(optional) {
    const logger = createLogger();
    const maps = defineFeature({ id: 'maps', optional, ...broken });
    const features = [logged([], 'auth'), maps, logged([], 'routes', ['maps', 'auth'])];
    return { app: createApp({ features, logger }), logger };
  }

  test('in an optional feature is reported once, and takes only its dependents', async () => {
    const { app, logger } = setUp(true);
    await app.start();
    expect(statesOf(app)).toEqual({ auth: 'on', maps: 'failed', routes: 'off' });
    expect(reasonsOf(app)).toEqual([undefined, expect.stringContaining(problem), 'needs "maps"']);
    expect(logger.error.mock.calls).toEqual([
      [
        '[triggery] Optional feature "maps" failed',
        expect.objectContaining({ message: expect.stringContaining(problem) }),
      ],
    ]);

    await app.add(defineFeature({ id: 'maps', optional: true }));
    expect(statesOf(app)).toEqual({ auth: 'on', maps: 'on', routes: 'on' });
  });

  test('in any other undoes the start', async () => {
    const { app } = setUp(false);
    await expect(app.start()).rejects.toThrow(problem);
    expect(Object.values(statesOf(app))).not.toContain('on');
  });
});

test('what it had registered is gone when start resolves, and enable tries again', async () => {
  const Maps = defineService('maps');
  let isUp = false;
  const setup = ({ provide }) => [provide(Maps, 1), isUp || fail()];
  const features = [defineFeature({ id: 'maps', optional: true, setup })];
  const app = createApp({ features, logger: createLogger() });
  await app.start();
  expect(app.tryGet(Maps)).toBeUndefined();
  await app.enable('maps');
  expect(statesOf(app)).toEqual({ maps: 'failed' });
  isUp = true;
  await app.enable('maps');
  expect(app.get(Maps)).toBe(1);
});

test.each(['setup', 'ready'])(
  'after its %s has failed, no ready finds what it had registered',
  async (hook) => {
    const Maps = defineService('maps');
    const maps = defineFeature({
      id: 'maps',
      optional: true,
      setup({ provide, onDispose }) {
        provide(Maps, 1);
        onDispose(tick);
        if (hook === 'setup') fail();
      },
      ready: fail,
    });
    const found = [];
    const shell = defineFeature({ id: 'shell', ready: () => found.push(app.tryGet(Maps)) });
    const app = createApp({ features: [maps, shell], logger: createLogger() });
    await app.start();
    expect(found).toEqual([undefined]);
  },
);

describe('when a dependency that is not optional fails', () => {
  const maps = defineFeature({ id: 'maps', optional: true, dependsOn: ['auth'] });

  test('an optional feature is not blamed, and comes back with it', async () => {
    const logger = createLogger();
    const app = createApp({ features: [logged([], 'auth'), maps], logger });
    await app.start();
    await expect(app.add(defineFeature({ id: 'auth', setup: fail }))).rejects.toThrow('no signal');
    expect(reasonsOf(app)[1]).toBe('needs "auth"');
    await app.add(logged([], 'auth'));
    expect(statesOf(app)).toEqual({ auth: 'on', maps: 'on' });
    expect(logger.error).not.toHaveBeenCalled();
  });

  test('the call for an optional feature fails, whichever call began the dependency', async () => {
    const gate = deferred();
    const auth = defineFeature({ id: 'auth', setup: () => gate.promise.then(fail) });
    const lazy = { auth: { load: async () => auth }, maps: { load: async () => maps } };
    const app = createApp({ features: [], lazy, logger: createLogger() });
    await app.start();
    const first = app.load('auth');
    await tick();
    const outcomes = Promise.allSettled([first, app.load('maps')]);
    await tick();
    gate.resolve();
    expect((await outcomes).map(({ status }) => status)).toEqual(['rejected', 'rejected']);
  });
});

test('a replacement with bad config leaves the old version on', async () => {
  const features = [defineFeature({ id: 'maps', version: '1', optional: true })];
  const logger = createLogger();
  const app = createApp({ features, logger });
  await app.start();
  await app.add(defineFeature({ id: 'maps', version: '2', optional: true, config: z.string() }));
  expect(logger.error).toHaveBeenCalledOnce();
  await app.stop();
  await app.start();
  expect(app.describe().features).toMatchObject([{ version: '1', state: 'on' }]);
});

test('an "optional" that is no boolean is refused', () => {
  expect(() => defineFeature({ id: 'a', optional: 'yes' })).toThrow('must be true or false');
});

const anyFeature = fc.record({
  needs: fc.subarray([0, 1, 2, 3, 4]),
  failsIn: fc.constantFrom(undefined, undefined, 'setup', 'ready', 'when'),
  delay: fc.nat(2),
});

test('in any graph, all but the failed features and their dependents come on', () =>
  fc.assert(
    fc.asyncProperty(fc.array(anyFeature, { maxLength: 6 }), async (specs) => {
      const live = new Set();
      const expected = [];
      const features = specs.map(({ needs, failsIn, delay }, position) => {
        const id = `f${position}`;
        const dependsOn = needs.filter((each) => each < position).map((each) => `f${each}`);
        if (!failsIn && dependsOn.every((each) => expected.includes(each))) expected.push(id);
        return defineFeature({
          id,
          dependsOn,
          optional: !!failsIn,
          when: () => failsIn !== 'when' || fail(),
          async setup({ onDispose }) {
            live.add(id);
            onDispose(() => live.delete(id));
            for (let turn = 0; turn < delay; turn++) await tick();
            if (failsIn === 'setup') fail();
          },
          ready: () => failsIn === 'ready' && fail(),
        });
      });
      const app = createApp({ features, logger: createLogger() });
      await app.start();
      const on = app.describe().features.filter(({ state }) => state === 'on');
      expect(on.map(({ id }) => id)).toEqual(expected);
      expect([...live].sort()).toEqual(expected);
    }),
    { seed: 19, numRuns: 200 },
  ));
