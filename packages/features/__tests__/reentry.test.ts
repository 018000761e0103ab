import { describe, expect, test, vi } from 'vitest';
import { createTrigger } from '@triggery/core';
import { createApp, defineCommand, defineFeature, defineRegistry } from '@triggery/features';
import { fakeScheduler } from '@triggery/testing';
import { createLogger, deferred, logged, statesOf, tick } from './support.ts';

const Ping = defineCommand('ping');
const Menu = defineRegistry('menu');

/** Whether a promise settles while the clock stands still. */
const settles = (promise) =>
  Promise.race([Promise.allSettled([promise]).then(() => true), tick().then(() => false)]);

function appWith(features, options = {}) {
  const [clock, logger] = [fakeScheduler(), createLogger()];
  const app = createApp({ features, runtime: clock.runtime, logger, ...options });
  return { app, clock, logger };
}

const calls = {
  'start()': (app) => app.start(),
  'stop()': (app) => app.stop(),
  'run()': (app) => app.run(Ping),
  'add() of its next version': (app) => app.add(defineFeature({ id: 'self' })),
};
for (const call of ['load', 'enable', 'disable']) {
  for (const id of ['self', 'base', 'dependent', 'sibling', 'late', 'late-dependent']) {
    calls[`${call}("${id}")`] = (app) => app[call](id);
  }
}

describe.each(['setup', 'ready', 'dispose', 'onDispose', 'trigger', 'watcher'])(
  'from %s',
  (place) => {
    test.each(Object.keys(calls))('an awaited %s ends', async (name) => {
      const log = [];
      let outcome;
      const at = (here) => () => (here === place && !outcome ? (outcome = calls[name](app)) : 0);
      const { app, clock, logger } = appWith(
        [
          defineFeature({ id: 'base', setup: ({ handle }) => handle(Ping, () => {}) }),
          logged(log, 'dependent', ['self']),
          logged(log, 'sibling'),
        ],
        {
          lazy: {
            late: { load: async () => logged(log, 'late') },
            'late-dependent': { load: async () => logged(log, 'late-dependent', ['dependent']) },
          },
        },
      );
      await app.add(
        defineFeature({
          id: 'self',
          dependsOn: ['base'],
          triggers: [
            createTrigger({ id: 'go', events: ['go'], handler: at('trigger') }, app.runtime),
          ],
          setup({ add, onDispose }) {
            add(Menu, 'item', 1);
            onDispose(at('onDispose'));
            return at('setup')();
          },
          ready: at('ready'),
          dispose: at('dispose'),
        }),
      );
      app.watch(Menu, at('watcher'));

      expect(await settles(app.start())).toBe(true);
      expect(await settles(app.runtime.fireAsync('go'))).toBe(true);
      expect(await settles(app.disable('self'))).toBe(true);
      expect(outcome).toBeInstanceOf(Promise);
      expect(await settles(outcome)).toBe(true);
      expect(await settles(app.stop())).toBe(true);
      const count = (hook) => log.filter((line) => line.startsWith(hook)).length;
      expect(count('dispose')).toBe(count('setup'));
      expect([clock.pending(), logger.error.mock.calls]).toEqual([0, []]);
    });
  },
);

test.each(['setup', 'ready'])('%s may later wait for a feature of the same start', async (hook) => {
  const shell = defineFeature({ id: 'shell', [hook]: () => tick().then(() => app.load('auth')) });
  const { app } = appWith([shell, logged([], 'auth')]);
  const started = app.start();
  await tick();
  await tick();
  expect(await settles(started)).toBe(true);
  expect(statesOf(app)).toEqual({ shell: 'on', auth: 'on' });
});

test('a dependent that setup loads starts after it, and its failure is reported', async () => {
  const setup = () => Promise.reject('typo');
  const load = async () => defineFeature({ id: 'chess', dependsOn: ['shell'], setup });
  const shell = defineFeature({ id: 'shell', setup: () => app.load('chess') });
  const { app, logger } = appWith([shell], { lazy: { chess: { load } } });
  expect(await settles(app.start())).toBe(true);
  await tick();
  expect(statesOf(app)).toEqual({ shell: 'on', chess: 'failed' });
  expect(logger.error.mock.calls[0][1].message).toContain('"chess": setup failed: typo');
});

test('stop aborts a setup that a dependent is waiting for', async () => {
  const setup = ({ signal }) => new Promise((end) => signal.addEventListener('abort', end));
  const { app } = appWith([defineFeature({ id: 'a', setup }), logged([], 'b', ['a'])]);
  const started = app.start();
  await tick();
  expect(await settles(Promise.all([app.stop(), started]))).toBe(true);
});

test('a feature that waits for a stuck dependency can be disabled', async () => {
  const stuck = defineFeature({ id: 'a', setup: () => deferred().promise });
  const { app } = appWith([stuck, logged([], 'b', ['a'])]);
  void app.start();
  await tick();
  expect(await settles(app.disable('b'))).toBe(true);
});

test('disabling a feature whose ready is stuck lets the start go on', async () => {
  const log = [];
  const stuck = defineFeature({ id: 'a', ready: () => deferred().promise });
  const { app } = appWith([stuck, logged(log, 'b')]);
  const started = app.start();
  await tick();
  await app.disable('a');
  expect(await settles(started)).toBe(true);
  expect(log).toContain('ready b');
});

describe('after stopTimeout', () => {
  test('a stuck setup is left behind, and disposed of if it ever succeeds', async () => {
    const [gate, dispose] = [deferred(), vi.fn()];
    const setup = ({ add }) => (add(Menu, 'item', 1), gate.promise);
    const { app, clock, logger } = appWith([defineFeature({ id: 'a', setup, dispose })]);
    const started = app.start();
    await tick();
    const stopped = Promise.all([app.stop(), started]);
    await tick();
    await clock.advance(4_999);
    expect(await settles(stopped)).toBe(false);
    await clock.advance(1);
    expect(await settles(stopped)).toBe(true);
    expect([statesOf(app), app.list(Menu)]).toEqual([{ a: 'off' }, []]);
    expect(logger.error.mock.calls[0][0]).toContain('"a" did not stop within stopTimeout');
    expect(dispose).not.toHaveBeenCalled();
    gate.resolve();
    await tick();
    expect(dispose).toHaveBeenCalledOnce();
    expect(statesOf(app)).toEqual({ a: 'off' });
  });

  test('a failed start rejects although another setup is stuck', async () => {
    const stuck = defineFeature({ id: 'a', setup: () => deferred().promise });
    const broken = defineFeature({ id: 'b', setup: () => Promise.reject('no') });
    const { app, clock } = appWith([stuck, broken], { stopTimeout: 10 });
    const outcome = app.start().catch((error) => error.message);
    await tick();
    await clock.advance(10);
    expect(await settles(outcome)).toBe(true);
    expect(await outcome).toContain('"b": setup failed');
  });

  test('a dispose that later waits for its own stop holds up nobody', async () => {
    const log = [];
    const dispose = () => Promise.resolve().then(() => app.stop());
    const features = [logged(log, 'a'), defineFeature({ id: 'b', dependsOn: ['a'], dispose })];
    const { app, clock } = appWith(features, { stopTimeout: 10 });
    await app.start();
    const stopped = app.stop();
    await tick();
    await clock.advance(10);
    expect(await settles(stopped)).toBe(true);
    expect(log).toContain('dispose a');
  });
});

test('with an infinite stopTimeout, stop waits for dispose', async () => {
  const slow = defineFeature({ id: 'a', dispose: () => deferred().promise });
  const { app, clock } = appWith([slow], { stopTimeout: Infinity });
  await app.start();
  expect(await settles(app.stop())).toBe(false);
  expect(clock.pending()).toBe(0);
});

test('a call from dispose that does not need its feature is waited for', async () => {
  let states;
  const other = defineFeature({ id: 'other', dispose: tick });
  async function dispose() {
    await Promise.all([app.disable('other'), app.load('late')]);
    states = statesOf(app);
  }
  const lazy = { late: { load: async () => defineFeature({ id: 'late', setup: tick }) } };
  const { app } = appWith([defineFeature({ id: 'a', dispose }), other], { lazy });
  await app.start();
  await app.disable('a');
  expect(states).toEqual({ a: 'stopping', other: 'off', late: 'on' });
});

test('a command that switches its feature off still gives its result', async () => {
  const setup = ({ handle }) => handle(Ping, async () => (void app.disable('a'), 'bye'));
  const { app } = appWith([defineFeature({ id: 'a', setup })]);
  await app.start();
  expect(await app.run(Ping)).toBe('bye');
});
