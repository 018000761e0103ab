import { describe, expect, test, vi } from 'vitest';
import { createRuntime, createTrigger, openScope } from '@triggery/core';
import { createApp, defineFeature } from '@triggery/features';
import { createLogger, deferred, logged, statesOf, tick } from './support.ts';

describe.each([true, false])('with the inspector %s', (inspector) => {
  async function startWithChess(config = {}) {
    const runtime = createRuntime({ inspector });
    const [heard, logger, chunk] = [[], createLogger(), deferred()];
    const handler = ({ event, meta }) => heard.push(`${meta.instance ?? ''}${event.payload}`);
    const board = createTrigger({ id: 'board', events: ['open', 'move'], handler, ...config });
    const module = { default: defineFeature({ id: 'chess', triggers: [board] }) };
    const load = vi.fn(() => chunk.promise.then(() => module));
    const lazy = { chess: { load, on: ['open'] } };
    const app = createApp({ features: [], lazy, runtime, logger });
    await app.start();
    const arrive = () => (chunk.resolve(), tick());
    return { app, runtime, heard, logger, load, arrive };
  }

  test.each(['microtask', 'sync'])(
    'events that came meanwhile reach its %s triggers in order, and nobody twice',
    async (schedule) => {
      const { app, runtime, heard, load, arrive } = await startWithChess({ schedule });
      const others = [];
      const handler = ({ event }) => others.push(event.payload);
      createTrigger({ id: 'shell', events: ['open', 'move'], handler }, runtime);
      await runtime.fireAsync('move', 'early');
      expect(load).not.toHaveBeenCalled();
      runtime.fire('open', 'a');
      runtime.fire('move', 'b');
      await tick();
      expect(statesOf(app)).toEqual({ chess: 'loading' });
      runtime.fire('open', 'c');
      await arrive();
      await runtime.fireAsync('open', 'd');
      expect(heard).toEqual(['a', 'b', 'c', 'd']);
      expect(others).toEqual(['early', 'a', 'b', 'c', 'd']);
      expect(load).toHaveBeenCalledOnce();
    },
  );

  test('an event in any microtask of the load arrives exactly once', async () => {
    const { runtime, heard, arrive } = await startWithChess();
    void arrive();
    const payloads = Array.from({ length: 80 }, (_, index) => `${index}`);
    for (const payload of payloads) await runtime.fire('open', payload);
    await tick();
    expect(heard).toEqual(payloads);
  });

  test('an event keeps its scope instance', async () => {
    const { runtime, heard, arrive } = await startWithChess({ scope: 'pane' });
    openScope(runtime, 'pane', 'left');
    openScope(runtime, 'pane', 'right').fire('open', '!');
    await arrive();
    expect(heard).toEqual(['right!']);
  });

  test('an event that middleware cancels loads nothing', async () => {
    const { runtime, load } = await startWithChess();
    runtime.use({ name: 'veto', onFire: () => ({ cancel: true, reason: 'no' }) });
    runtime.fire('open');
    await tick();
    expect(load).not.toHaveBeenCalled();
  });

  test('a failed load is reported, and the next event tries again', async () => {
    const { app, runtime, heard, load, logger, arrive } = await startWithChess();
    load.mockRejectedValueOnce(new Error('offline'));
    runtime.fire('open', 'a');
    await tick();
    expect(logger.error.mock.calls[0][1].message).toContain('"chess": load failed');
    expect(app.describe().features).toMatchObject([
      { state: 'failed', reason: 'load failed: Error: offline' },
    ]);
    runtime.fire('open', 'b');
    await arrive();
    expect(heard).toEqual(['b']);
  });

  test.each(['stop', 'disable'])('%s during the load keeps it off', async (call) => {
    const { app, runtime, heard, arrive } = await startWithChess();
    runtime.fire('open', 'a');
    await tick();
    await app[call]('chess');
    await arrive();
    runtime.fire('open', 'b');
    await tick();
    expect(statesOf(app)).toEqual({ chess: 'off' });
    expect(heard).toEqual([]);
  });
});

test('load starts a feature with its lazy dependencies, once however many ask', async () => {
  const log = [];
  const lazy = {
    chess: { load: vi.fn(async () => logged(log, 'chess', ['board'])) },
    board: { load: vi.fn(async () => logged(log, 'board')) },
  };
  const app = createApp({ features: [], lazy });
  await app.start();
  expect(app.describe().features[0].reason).toBe('not loaded');
  await Promise.all([app.load('chess'), app.load('chess')]);
  expect(log).toEqual(['setup board', 'setup chess', 'ready board', 'ready chess']);
  expect(lazy.chess.load).toHaveBeenCalledOnce();
  expect(lazy.board.load).toHaveBeenCalledOnce();
});

test('the start loads a lazy feature that an eager one needs', async () => {
  const lazy = { board: { load: async () => logged([], 'board') } };
  const app = createApp({ features: [logged([], 'chess', ['board'])], lazy });
  await app.start();
  expect(statesOf(app)).toEqual({ chess: 'on', board: 'on' });
});

test.each(['setup', 'ready'])('%s may wait for a load', async (hook) => {
  const shell = defineFeature({ id: 'shell', [hook]: () => app.load('chess') });
  const lazy = { chess: { load: async () => logged([], 'chess') } };
  const app = createApp({ features: [shell], lazy });
  await app.start();
  expect(statesOf(app)).toEqual({ shell: 'on', chess: 'on' });
});

test.each([
  [{}, 'made by defineFeature()'],
  [logged([], 'go'), 'The id "go" must be "chess"'],
])('a module that is not the feature is refused', async (module, message) => {
  const app = createApp({ features: [], lazy: { chess: { load: async () => module } } });
  await app.start();
  await expect(app.load('chess')).rejects.toThrow(message);
});

describe('an event for a lazy feature arrives once', () => {
  async function startWithBoard(configs) {
    const [runtime, heard] = [createRuntime(), []];
    const handler = ({ event }) => heard.push(event.payload);
    const board = createTrigger({ id: 'board', events: ['open'], handler });
    const make = (id, config?) => defineFeature({ id, triggers: [board], ...config });
    const features = Object.entries(configs).map(([id, config]) => make(id, config));
    const lazy = Object.fromEntries(
      features.map((feature) => [feature.id, { load: async () => feature, on: ['open'] }]),
    );
    const app = createApp({ features: [], lazy, runtime });
    await app.start();
    const open = (payload) => (runtime.fire('open', payload), tick());
    return { app, heard, make, open };
  }

  test('if two features that it loads share a trigger', async () => {
    const { heard, open } = await startWithBoard({ chess: {}, go: {} });
    await open('a');
    expect(heard).toEqual(['a']);
  });

  test('if the feature is replaced during its setup', async () => {
    const [first, second] = [deferred(), deferred()];
    const { app, heard, make, open } = await startWithBoard({
      chess: { setup: () => first.promise },
    });
    await open('a');
    const replaced = app.add(make('chess', { setup: () => second.promise }));
    await tick();
    first.resolve();
    await tick();
    await open('b');
    second.resolve();
    await replaced;
    expect(heard).toEqual(['a', 'b']);
  });

  test('if the version that is being replaced still hears it', async () => {
    const gate = deferred();
    const { app, heard, make, open } = await startWithBoard({ chess: {} });
    await app.add(
      defineFeature({ id: 'clock', dependsOn: ['chess'], dispose: () => gate.promise }),
    );
    const replaced = app.add(make('chess'));
    await tick();
    await open('a');
    gate.resolve();
    await replaced;
    expect(heard).toEqual(['a']);
  });

  test("if its dependency's setup fires it", async () => {
    const { app, heard } = await startWithBoard({ chess: { dependsOn: ['shell'] } });
    await app.add(defineFeature({ id: 'shell', setup: ({ fire }) => (fire('open', 'a'), tick()) }));
    await tick();
    expect(heard).toEqual(['a']);
  });
});
