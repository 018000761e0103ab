// @vitest-environment happy-dom
import * as core from '@triggery/core';
import * as reduxSource from '@triggery/redux/source';
import * as testing from '@triggery/testing';
import { transform } from 'esbuild';
import fc from 'fast-check';
import * as redux from 'redux';
import { afterEach, expect, test, vi } from 'vitest';
import { openPanel } from './open-panel.ts';

const defined = [];
afterEach(() => {
  for (const trigger of defined.splice(0)) trigger.dispose();
  vi.unstubAllGlobals();
});

/** A copied test finds its triggers among the module-level ones. */
function define(id, config) {
  defined.push(core.createTrigger({ id, events: [id], handler() {}, ...config }));
}

function record() {
  const { runtime, advance } = testing.fakeScheduler({ triggers: 'all', onError() {} });
  const panel = openPanel(runtime);
  async function copy(index = 0) {
    await panel.pass();
    panel.root.querySelectorAll('[role=option]')[index].click();
    await panel.pass(0);
    await panel.click('Copy as test');
    const source = panel.find('.test textarea').value;
    await panel.click('Back to the runs');
    return source;
  }
  return { panel, runtime, advance, copy };
}

async function runTest(source) {
  let body;
  const modules = {
    '@triggery/core': core,
    '@triggery/redux/source': reduxSource,
    '@triggery/testing': testing,
    redux,
    vitest: { expect, vi, test: (_title, given) => (body = given) },
  };
  const { code } = await transform(source, { loader: 'ts', format: 'cjs' });
  new Function('require', code)((name) => modules[name]);
  await body();
}

test('it fires with the gaps, mocks what was read, and asserts the calls', async () => {
  define('save', {
    events: ['edited'],
    scope: 'pane',
    required: ['user', 'unused'],
    debounce: 100,
    async handler({ event, conditions, call, actions, meta }) {
      if (await call('confirm'))
        actions.store({ id: meta.runId, by: conditions.user, ...event.payload });
    },
  });
  const { runtime, advance, copy } = record();
  const pane = core.openScope(runtime, 'pane', 1);
  for (const name of ['user', 'unused']) pane.registerCondition('save', name, () => 'Ada');
  for (const name of ['confirm', 'store'])
    pane.registerAction('save', name, () => name === 'confirm' || undefined);
  pane.fire('edited', { text: 'a' });
  await advance(40);
  pane.fire('edited', { text: 'ab' });
  await advance(500);

  const source = await copy();
  expect(source).toMatchInlineSnapshot(`
    "import { openScope } from '@triggery/core';
    import { fakeScheduler, mockAction, mockCondition } from '@triggery/testing';
    import { expect, test, vi } from 'vitest';
    // Save this file beside its triggers, or correct their paths here.
    import './save.trigger';

    test('save on edited: fired', async () => {
      const calls: unknown[] = [];
      const { runtime, advance } = fakeScheduler({ triggers: 'all' });
      runtime.use({
        name: 'calls',
        onActionStart({ triggerId, actionName, payload }) {
          if (triggerId === 'save') calls.push([actionName, payload]);
        },
      });

      const saveTrigger = runtime.getTrigger('save')!;
      const paneScope = openScope(runtime, 'pane', 1);
      mockCondition(paneScope, saveTrigger, 'user', 'Ada');
      mockCondition(paneScope, saveTrigger, 'unused', undefined); // It is required, but was not read.
      mockAction(paneScope, saveTrigger, 'confirm', vi.fn().mockReturnValueOnce(true));
      mockAction(paneScope, saveTrigger, 'store', vi.fn());

      paneScope.fire('edited', { text: 'a' });
      await advance(40);
      paneScope.fire('edited', { text: 'ab' });
      await advance(101);

      const outcomes = runtime.inspector
        .entries()
        .filter(({ triggerId }) => triggerId === 'save')
        .sort((a, b) => Number(a.runId) - Number(b.runId))
        .map(({ status, reason }) => (status === 'errored' ? status : (reason ?? status)));
      expect(outcomes).toEqual(['debounced', 'fired']);
      expect(calls).toEqual([
        ['confirm', undefined],
        ['store', { id: expect.any(String), by: 'Ada', text: 'ab' }],
      ]);
    });
    "
  `);
  await runTest(source);
  define('save', { events: ['edited'], scope: 'pane' });
  await expect(runTest(source)).rejects.toThrow('expected');
});

test('the test of any run passes, in any order of events', async () => {
  const gates = fc.constantFrom(
    {},
    { debounce: 30 },
    { throttle: 30 },
    { debounce: 30, when: ({ conditions }) => conditions.level % 2 },
    { throttle: { ms: 30, trailing: false } },
    { when: ({ conditions }) => conditions.level % 2 },
  );
  const concurrency = fc.constantFrom(
    'take-latest',
    'take-every',
    'exhaust',
    'queue',
    'queue-latest',
  );
  const step = fc.tuple(
    fc.constantFrom('go', 'go', 'relay', 'stop', 'reply'),
    fc.constantFrom(3, 17, 44, 200),
  );
  const steps = fc.array(step, { minLength: 1, maxLength: 6, size: 'max' });
  const property = fc.asyncProperty(gates, concurrency, steps, async (gate, concurrency, steps) => {
    define('relay', {
      handler: ({ sleep, fire, event }) => sleep(7).then(() => fire('go', event.payload)),
    });
    define('go', {
      ...gate,
      concurrency,
      cancelOn: ['stop'],
      async handler({ event, conditions, actions, waitFor }) {
        actions.show([event.payload, conditions.level]);
        actions.show(await waitFor('reply', { timeout: 50 }).catch(() => 'no reply'));
      },
    });
    const { panel, runtime, advance, copy } = record();
    let level = 0;
    runtime.registerCondition('go', 'level', () => level);
    runtime.registerAction('go', 'show', () => {});
    for (const [eventName, gap] of steps) {
      runtime.fire(eventName, ++level);
      await advance(gap);
    }
    await advance(1000);
    await panel.pass();
    const rows = panel.texts('[role=option]');
    const sources = [];
    for (const [index, row] of rows.entries()) {
      if (!row.includes('no listener')) sources.push(await copy(index));
    }
    panel.unmount();
    for (const source of sources) await expect(runTest(source), source).resolves.toBeUndefined();
  });
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  await fc.assert(property, { seed: 1, numRuns: 150 });
}, 120_000);

test('names and values stay data, whatever they hold', async () => {
  const nasty = '\'\\"`${globalThis.ran = 1}`*/\n\u2028</script>\ud800';
  const payload = JSON.parse(`{ "__proto__": { "polluted": 1 }, "a-b": [null, 1.5] }`);
  define(nasty, {
    handler: ({ event, actions, conditions }) => actions[nasty]([event.payload, conditions[nasty]]),
  });
  const { runtime, copy } = record();
  runtime.registerCondition(nasty, nasty, () => nasty);
  runtime.registerAction(nasty, nasty, () => {});
  runtime.fire(nasty, payload);

  const source = await copy();
  await runTest(source);
  expect(source).toContain("['__proto__']: { polluted: 1 }");
  expect(globalThis.ran).toBeUndefined();
});

test.each([
  ['the payload of load: Map { "a" => 1 }', new Map([['a', 1]]), () => {}],
  ['the request of load', 'plain', ({ signal }) => fetch('/items', { signal })],
])('it asks to be given %s', async (what, payload, handler) => {
  vi.stubGlobal('fetch', async () => {});
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  define('load', { handler });
  const { runtime, panel, copy } = record();
  runtime.fire('load', payload);

  const failure = await runTest(await copy()).catch((error) => error);
  expect(`${failure} ${logged.mock.calls}`).toContain(`Fill in ${what}`);
  await panel.click('load', '[role=option]');
  await panel.click('Copy as test');
  expect(panel.text('.test small')).toContain('marked for you to fill in');
});

test("a Redux trigger's test dispatches, and passes once it has a reducer", async () => {
  const handler = ({ action, dispatch }) =>
    void dispatch({ type: 'pong', count: action.count + 1 });
  defined.push(reduxSource.bindRedux().trigger({ id: 'answer', on: 'ping', handler }));
  const { runtime, copy, panel } = record();
  const { middleware } = reduxSource.bindRedux().connect({ runtime });
  redux
    .legacy_createStore(() => 0, redux.applyMiddleware(middleware))
    .dispatch({ type: 'ping', count: 1 });
  await panel.type('.filter', 'answer');

  const source = await copy();
  expect(source).toContain("store.dispatch({ type: 'ping', count: 1 });");
  await runTest(source.replace("fillIn('your reducer')", '0'));
});

test('the test of a trigger that only fires fails once it fires something else', async () => {
  const echo =
    (mark) =>
    async ({ event, sleep, fire }) => {
      await sleep(100);
      fire('replied', event.payload + mark);
    };
  define('echo', { handler: echo('!') });
  const { runtime, advance, panel, copy } = record();
  runtime.fire('echo', 'hi');
  await advance(200);
  await panel.type('.filter', 'echo');

  const source = await copy();
  await runTest(source);
  define('echo', { handler: echo('?') });
  await expect(runTest(source)).rejects.toThrow('expected');
});

test('an event that an action fired is fired by the test, as the action is mocked', async () => {
  define('open', { handler: ({ actions, fire }) => (actions.navigate(), fire('opened')) });
  define('moved', { handler: ({ actions, event }) => actions.track(event.payload) });
  const { runtime, panel, copy } = record();
  runtime.registerAction('open', 'navigate', () => runtime.fire('moved', '/home'));
  runtime.registerAction('moved', 'track', () => {});
  runtime.fire('open');

  const sources = [];
  for (const filter of ['navigate', 'track']) {
    await panel.type('.filter', filter);
    sources.push(await copy());
  }
  for (const source of sources) await runTest(source);
});

test.each(['take-latest', 'exhaust', 'queue', 'take-every'])(
  'an async action answers as late as it did, under %s',
  async (concurrency) => {
    define('load', {
      concurrency,
      async handler({ event, call, actions }) {
        const ask = (part) => call('get', event.payload + part).catch(() => 'failed');
        actions.show(await Promise.all([ask('x'), ask('y')]));
      },
    });
    const { runtime, advance, copy } = record();
    const pending = new Map();
    const get = (name) => new Promise((...ends) => pending.set(name, ends));
    runtime.registerAction('load', 'get', get);
    runtime.registerAction('load', 'show', () => {});
    for (const step of ['a', 'b', 'ax', 'ay', 'by', 'bx']) {
      const [resolve, reject] = pending.get(step) ?? [];
      if (step.length === 1) runtime.fire('load', step);
      else if (step === 'by') reject?.(new Error('Offline'));
      else resolve?.(step.toUpperCase());
      await advance(30);
    }

    for (const source of [await copy(0), await copy(1)]) await runTest(source);
  },
);

test.each([
  ['disabled', (runtime) => (runtime.getTrigger('pay').disable(), runtime.fireSync('pay'))],
  ['cancelled', (runtime) => (runtime.fireSync('pay'), runtime.getTrigger('pay').cancel())],
  [
    'middleware:offline',
    (runtime) => {
      runtime.use({ name: 'gate', onFire: () => ({ cancel: true, reason: 'offline' }) });
      runtime.fire('pay');
    },
  ],
])('it asks for the cause of "%s", which no event brought about', async (reason, act) => {
  define('pay', { handler: ({ sleep }) => sleep(100) });
  const { runtime, copy } = record();
  act(runtime);
  expect(await copy()).toContain(`TODO: Bring about what ended a run of 'pay' as '${reason}'`);
});
