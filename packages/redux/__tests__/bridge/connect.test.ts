import { createAsyncThunk } from '@reduxjs/toolkit';
import { createRuntime, createTrigger } from '@triggery/core';
import { listen } from '@triggery/core/flow';
import { bindRedux } from '@triggery/redux/source';
import { applyMiddleware, legacy_createStore as createStore } from 'redux';
import { describe, expect, it, vi } from 'vitest';
import { reducer, redux, setUp, takeErrors, trigger } from './set-up.ts';

function connectPlainStore(options) {
  const { middleware, runtime } = bindRedux().connect(options);
  return { runtime, store: createStore(reducer, applyMiddleware(middleware)) };
}

const echo = () =>
  trigger({
    id: 'echo',
    on: ['go'],
    cancelOn: ['stop'],
    async handler({ take, dispatch }) {
      dispatch({ type: `echo ${(await take(['one', 'two'])).type}` });
    },
  });

it('connects a trigger of another binding to plain Redux, with runtime options', async () => {
  const onError = vi.fn();
  const broken = trigger({ on: ['one'], handler: () => JSON.parse('{') });
  const { store, runtime } = connectPlainStore({ triggers: [echo(), broken], onError });

  for (const type of ['go', 'one']) store.dispatch({ type });
  await runtime.settled();

  expect(store.getState()).toEqual(['go', 'one', 'echo one']);
  expect(onError).toHaveBeenCalledOnce();
});

it('keeps the runs, takes and cancels of two stores apart', async () => {
  const triggers = [echo()];
  const apps = [1, 2, 3].map(() => connectPlainStore({ triggers }));

  for (const { store } of apps) store.dispatch({ type: 'go' });
  ['stop', 'one', 'two'].forEach((type, at) => apps[at].store.dispatch({ type }));
  await Promise.all(apps.map(({ runtime }) => runtime.settled()));

  expect(apps.map(({ store }) => store.getState())).toEqual([
    ['go', 'stop'],
    ['go', 'one', 'echo one'],
    ['go', 'two', 'echo two'],
  ]);
});

it("starts a handler within a dispatch that another store's handler makes", () => {
  const other = setUp([
    trigger({ on: ['copy'], handler: ({ dispatch }) => dispatch({ type: 'copied' }) }),
  ]);
  const { send } = setUp([trigger({ on: ['go'], handler: () => other.send('copy') })]);

  send('go');

  expect(other.store.getState()).toEqual(['copy', 'copied']);
});

it('gives an ordinary trigger in its runtime the whole action', () => {
  const { runtime, send } = setUp([]);
  const seen: unknown[] = [];
  createTrigger(
    { id: 'plain', events: ['go'], handler: ({ event }) => seen.push(event.payload) },
    runtime,
  );

  send('go');

  expect(seen).toEqual([{ type: 'go' }]);
});

it('leaves a working store when its runtime is disposed', async () => {
  const { store, runtime, send, advance } = setUp([echo()]);
  send('go');

  runtime.dispose();
  send('one', 'go', 'two');
  await advance(0);

  expect(store.getState()).toEqual(['go', 'one', 'go', 'two']);
});

it.each([
  ['dispatch', ({ dispatch }) => dispatch({ type: 'one' })],
  ['getState', ({ getState }) => getState()],
])('says that %s needs a store, in a runtime that has none', async (_, handler) => {
  const runtime = createRuntime({
    triggers: [trigger({ id: 'lonely', on: ['go'], handler })],
    onError() {},
  });

  const [outcome] = await runtime.fireAsync('go', { type: 'go' });

  expect(outcome.error.message).toMatch(/"lonely".*no store.*connect\(\)/);
});

describe('inspection', () => {
  it('records each run with its action, its dispatches and its cause', async () => {
    const first = trigger({
      id: 'first',
      on: ['go'],
      handler: ({ dispatch }) => dispatch({ type: 'one' }),
    });
    const second = trigger({ id: 'second', on: [({ type }) => type === 'one'], handler() {} });
    const { runtime, send } = setUp([first, second]);

    send('other', 'go');

    const entries = runtime.inspector.entries();
    expect(entries).toMatchObject([
      {
        triggerId: 'first',
        status: 'fired',
        eventName: 'go',
        payload: { type: 'go' },
        executedActions: ['one'],
      },
      { triggerId: 'second', status: 'fired', eventName: 'one', parentRunId: entries[0].runId },
    ]);
  });

  it("tells middleware of actions, dispatches, drops and a reducer's error", async () => {
    vi.spyOn(console, 'warn').mockImplementationOnce(() => {});
    const log: string[] = [];
    const hooks = ['onFire', 'onActionStart', 'onActionEnd', 'onActionDropped', 'onError'].map(
      (hook) => [
        hook,
        ({ actionName, eventName }) => void log.push(`${hook} ${actionName ?? eventName}`),
      ],
    );
    async function handler({ dispatch }) {
      dispatch(() => {});
      expect(() => dispatch({ type: 'break' })).toThrow('bad reducer');
      await Promise.resolve();
      dispatch({ type: 'late' });
    }
    const { send, advance } = setUp([trigger({ on: ['go'], cancelOn: ['stop'], handler })], {
      middleware: [{ name: 'log', ...Object.fromEntries(hooks) }],
    });

    send('go', 'stop');
    await advance(0);

    expect(log).toEqual([
      'onFire go',
      'onActionStart thunk',
      'onActionEnd thunk',
      'onActionStart break',
      'onError break',
      'onFire stop',
      'onActionDropped late',
    ]);
  });

  it('lets middleware keep an action from triggers, though not from the reducer', async () => {
    const onFire = ({ eventName }) =>
      eventName === 'one' ? { cancel: true, reason: 'muted' } : undefined;
    const { store, send, advance } = setUp([echo()], { middleware: [{ name: 'mute', onFire }] });

    send('go', 'one', 'two');
    await advance(0);

    expect(store.getState()).toEqual(['go', 'one', 'two', 'echo two']);
  });
});

describe('bad arguments', () => {
  const thunk = createAsyncThunk('load', async () => {});
  const handler = () => {};

  it.each([
    [{}, /"on" takes action types/],
    [{ on: [] }, /"on" needs an action/],
    [{ on: [undefined] }, /"on" takes action types/],
    [{ on: [{ type: 'go' }] }, /"on" takes action types/],
    [{ on: '*' }, /"on" has no wildcard.*\(\) => true/],
    [{ on: [thunk] }, /"on".*pending, fulfilled or rejected/],
    [{ on: ['go'], cancelOn: [thunk] }, /"cancelOn".*pending/],
    [{ on: ['go'], key: 'id' }, /key/],
    [{ on: ['go'], handler: undefined }, /handler/],
  ])('refuses a trigger with %o, by name', (fields, message) => {
    const create = () => trigger({ id: 'bad', handler, ...fields });

    expect(create).toThrow(message);
    expect(create).toThrow('"bad"');
  });

  it.each([
    ['a creator without a type', () => ({ type: 'go' })],
    ['a thunk creator', () => () => {}],
    ['an async predicate', async () => false],
  ])('reports %s instead of running on every action', (_, pattern) => {
    const handler = vi.fn();
    setUp([trigger({ id: 'bad', on: [pattern], handler })]).send('other');

    expect(handler).not.toHaveBeenCalled();
    expect(takeErrors()).toEqual([expect.stringMatching(/"bad".*no predicate/)]);
  });

  it.each([
    ['take', ({ take }) => take()],
    ['take', ({ take }) => take([])],
    ['take', ({ take }) => take(thunk)],
    ['listen', (ctx) => listen(ctx, [])],
  ])('fails a run whose %s has no pattern, naming that function (%#)', async (name, handler) => {
    const { send, advance } = setUp([trigger({ id: 'bad', on: ['go'], handler })]);

    send('go');
    await advance(0);

    expect(takeErrors()).toEqual([expect.stringContaining(`"bad": "${name}"`)]);
  });

  it('refuses one middleware for two stores', () => {
    const enhancer = applyMiddleware(redux.connect().middleware);
    createStore(reducer, enhancer);

    expect(() => createStore(reducer, enhancer)).toThrow('once for each store');
  });

  it('refuses a runtime that has a store, or options that it cannot take', () => {
    const { runtime } = redux.connect();

    expect(() => redux.connect({ runtime })).toThrow('no store yet');
    expect(() => redux.connect({ runtime: createRuntime(), onError() {} })).toThrow(
      'give "onError" to the runtime',
    );
  });

  it('refuses a list of triggers in place of its options', () => {
    expect(() => redux.connect([echo()])).toThrow('triggers');
  });
});
