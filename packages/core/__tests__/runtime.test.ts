import { createRuntime } from '@triggery/core';
import { expect, it, vi } from 'vitest';
import {
  configWith,
  delay,
  describeInEveryMode,
  describeWithInspector,
  expectOneWarning,
  forever,
  setup,
  tick,
  watch,
} from './harness.ts';

describeWithInspector('a runtime', () => {
  it('has an id of its own', () => {
    expect(createRuntime().id).toEqual(expect.any(String));
    expect(createRuntime().id).not.toBe(createRuntime().id);
  });

  it('draws its graph', () => {
    const { runtime, add } = setup();
    const fields = { scope: 'pane', required: ['user'], schedule: 'sync', concurrency: 'queue' };
    add({ id: 'a', events: ['go', 'other'], ...fields, debounce: 10, cancelOn: ['stop'] });
    add({ id: 'b', ...fields }).disable();
    expect(runtime.graph()).toEqual({
      triggers: [
        { id: 'a', events: ['go', 'other'], ...fields, enabled: true },
        { id: 'b', events: ['go'], ...fields, enabled: false },
      ],
      eventIndex: { go: ['a', 'b'], other: ['a'] },
    });
  });

  it('takes all its time from the clock option', async () => {
    let now = 5000;
    const timers = new Map();
    const clock = {
      now: () => now,
      setTimeout: (callback, ms) => (timers.set(callback, now + ms), callback),
      clearTimeout: (callback) => timers.delete(callback),
    };
    const { runtime, add, go, log, logAction } = setup({ clock });
    add({
      debounce: 10,
      timeout: 1000,
      async handler({ actions, sleep, waitFor }) {
        await sleep(20);
        await waitFor('never', { timeout: 30 }).catch(() => {});
        actions.defer(40).show('done');
      },
    });
    logAction();
    go('a');
    while (timers.size > 0) {
      expect(vi.getTimerCount()).toBe(0);
      const [[callback, due]] = [...timers].sort((a, b) => a[1] - b[1]);
      timers.delete(callback);
      now = due;
      callback();
      await tick();
    }
    expect({ log, now }).toEqual({ log: ['done'], now: 5100 });
    expect(runtime.getInspectorBuffer()).toMatchObject([{ startedAt: 5010, durationMs: 50 }]);
  });

  it('looks up the global timers at each use', async () => {
    vi.useRealTimers();
    const { add, go, log } = setup();
    add({ debounce: 60_000 });
    vi.useFakeTimers();
    go('a');
    await tick(60_000);
    expect(log).toEqual(['a']);
  });
});

describeInEveryMode('a runtime', () => {
  it('registers an untyped trigger until its token is used', () => {
    const handler = vi.fn();
    const { runtime, go } = setup();
    const config = configWith({ required: [], concurrency: 'take-latest', scope: '', handler });
    const replaced = runtime.registerTrigger(config);
    const token = runtime.registerTrigger(config);
    replaced.unregister();
    go('a');
    token.unregister();
    go('b');
    expect(handler).toHaveBeenCalledOnce();
  });

  it("gives an event's payloads to listeners, with or without a trigger", async () => {
    const { runtime, go, log, note } = setup();
    const token = runtime.on('go', note);
    runtime.on('go', note);
    go('a');
    await tick();
    token.unregister();
    token.unregister();
    runtime.fireSync('go', 'b');
    expect(log).toEqual(['a', 'a', 'b']);
  });

  it('makes an emitter that fires to every trigger of the event', async () => {
    const { runtime, add, log } = setup();
    const emit = runtime.emitter(add(), 'go');
    add({ id: 'other', schedule: 'microtask' });
    emit('a');
    expect(log).toEqual(['a']);
    await tick();
    expect(log).toEqual(['a', 'a']);
  });

  it('is empty and inert after dispose()', async () => {
    const { runtime, add, go, log, note, logAction, errors } = setup();
    add({ schedule: 'microtask' });
    const tokens = [logAction(), runtime.on('other', note), runtime.subscribe(() => {})];
    runtime.fireSync('go', 'before');
    go('scheduled');
    runtime.dispose();
    runtime.dispose();
    runtime.fireSync('other', 'after');
    expect(await runtime.fireAsync('go', 'after')).toEqual([]);
    for (const token of tokens) token.unregister();
    await runtime.settled();
    expect({ log, errors }).toEqual({ log: ['before'], errors: [] });
    expect(runtime.graph()).toEqual({ triggers: [], eventIndex: {} });
    expect(runtime.getInspectorBuffer()).toEqual([]);
  });

  it("describes each run in the handler's meta", () => {
    const { add, go, log, note } = setup({
      clock: { now: () => 42, setTimeout, clearTimeout },
    });
    add({ handler: ({ meta }) => note(meta) });
    go('a', 'b');
    expect(log[0]).toEqual({
      runId: expect.any(String),
      triggerId: 't',
      scheduledAt: 42,
      cascadeDepth: 0,
    });
    expect(log[1].runId).not.toBe(log[0].runId);
  });

  it('gives each burst in a queue its own scheduledAt', async () => {
    const { add, go, log } = setup();
    add({ concurrency: 'queue', handler: ({ meta }) => log.push(meta.scheduledAt) && delay(100) });
    go('a', 'b');
    await tick(10);
    go('c', 'd');
    await tick(400);
    expect(log.map((time) => time - log[0])).toEqual([0, 0, 10, 10]);
  });

  it.each([{ debounce: 100 }, { concurrency: 'queue' }])(
    'gives the time of firing as scheduledAt to a run that waited (%o)',
    async (fields) => {
      const { add, go, log } = setup({ clock: { now: Date.now, setTimeout, clearTimeout } });
      add({ ...fields, handler: ({ meta }) => log.push(meta.scheduledAt) && delay(100) });
      const firedAt = Date.now();
      go('a', 'b');
      await tick(100);
      expect(log.at(-1)).toBe(firedAt);
    },
  );

  it.each([
    { maxCascadeDepth: NaN },
    { inspectorBufferSize: -1 },
    { staleActions: 'keep' },
    { onError: 'console' },
  ])('refuses the option %o, by its name', (options) => {
    expect(() => setup(options)).toThrow(`createRuntime: "${Object.keys(options)[0]}" must be`);
  });

  it('names the method that a clock lacks', () => {
    expect(() => setup({ clock: { now: Date.now } })).toThrow('"clock.setTimeout" must be');
  });

  it('takes no new trigger after dispose(), and warns', () => {
    const { runtime, add, go, log } = setup();
    runtime.dispose();
    add();
    go('a');
    expect(log).toEqual([]);
    expectOneWarning('disposed');
  });

  it('gives a handler the same signal and meta at each read', () => {
    const { add, go, log } = setup();
    add({
      handler(context) {
        const { signal, meta } = context;
        log.push(signal === context.signal, meta.runId === context.meta.runId, signal.aborted);
      },
    });
    go('a');
    expect(log).toEqual([true, true, false]);
  });
});

describeInEveryMode('settled()', () => {
  it.each([
    ['a run', { handler: () => delay(100) }],
    ['a queue', { concurrency: 'queue', handler: () => delay(50) }],
    ['a debounced event', { debounce: 100 }],
    ['a timed action', { handler: ({ actions }) => actions.defer(100).show() }],
    ['an async action', { handler: ({ actions }) => void actions.save(100) }],
    ['a timed async action', { handler: ({ actions }) => actions.debounce(50).save(50) }],
    ['a chain', { handler: ({ sleep, fire }) => sleep(50).then(() => fire('next')) }],
    ['a run that times out', { timeout: 100, handler: forever }],
  ])('waits for %s', async (_, fields) => {
    const { runtime, add, go, logAction } = setup();
    add({ schedule: 'microtask', ...fields });
    add({ id: 'next', events: ['next'], schedule: 'microtask', handler: () => delay(50) });
    logAction();
    runtime.registerAction('t', 'save', delay);
    go('a', 'b');
    const waiters = [watch(runtime.settled()), watch(runtime.settled())];
    await tick(99);
    expect(waiters).toStrictEqual([{}, {}]);
    await tick(1);
    expect(waiters).toStrictEqual([{ value: undefined }, { value: undefined }]);
  });

  it('waits for scheduled fires', async () => {
    const { runtime, add, go, log } = setup();
    add({ id: 'relay', schedule: 'microtask', handler: ({ fire }) => fire('next', 'relayed') });
    add({ events: ['next'], schedule: 'microtask' });
    go('a');
    await runtime.settled();
    expect(log).toEqual(['relayed']);
  });

  it('waits for the run it is called from', async () => {
    let waiter;
    const { runtime, add, go } = setup();
    add({ handler: () => (waiter = watch(runtime.settled())) && delay(100) });
    go('a');
    await tick(99);
    expect(waiter).toStrictEqual({});
    await tick(1);
    expect(waiter).toHaveProperty('value');
  });

  it.each([
    ['cancel()', (trigger) => trigger.cancel()],
    ['dispose()', (_trigger, runtime) => runtime.dispose()],
  ])('does not wait for a run that ignores %s', async (_, end) => {
    const { runtime, add, go } = setup();
    const trigger = add({ handler: forever });
    go('a');
    const waiter = watch(runtime.settled());
    end(trigger, runtime);
    await tick();
    expect(waiter).toHaveProperty('value');
  });
});
