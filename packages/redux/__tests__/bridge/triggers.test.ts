import { createAction, isAnyOf } from '@reduxjs/toolkit';
import { describe, expect, it, vi } from 'vitest';
import { redux, setUp, takeErrors, trigger } from './set-up.ts';

const opened = createAction<string>('opened');
const closed = createAction<string>('closed');

describe.each([
  ['a type string', ['opened']],
  ['a creator', [opened]],
  ['a creator without a list', opened],
  [
    'a creator that tells its type by toString',
    [Object.assign(() => {}, { toString: () => 'opened' })],
  ],
  ["a creator's match", [opened.match]],
  ['a matcher', [isAnyOf(opened)]],
  ['a predicate', [(action) => action.payload === 'door']],
  ['a type and a predicate that both match', ['opened', opened.match]],
])('%s', (_, pattern) => {
  it('starts one run within dispatch', () => {
    const handler = vi.fn(({ action }) => action);
    const { store } = setUp([trigger({ on: pattern, handler })]);

    store.dispatch(closed('window'));
    store.dispatch(opened('door'));

    expect(handler.mock.results.map(({ value }) => value)).toEqual([opened('door')]);
  });

  it('cancels within dispatch', () => {
    let signal: AbortSignal;
    const handler = (ctx) => ((signal = ctx.signal), ctx.sleep(10));
    const { store, send } = setUp([trigger({ on: ['start'], cancelOn: pattern, handler })]);
    send('start');

    store.dispatch(closed('window'));
    expect(signal.aborted).toBe(false);
    store.dispatch(opened('door'));
    expect(signal.aborted).toBe(true);
  });

  it('answers a take', async () => {
    const taken: unknown[] = [];
    const handler = async ({ take }) => taken.push(await take(pattern));
    const { store, send, advance } = setUp([trigger({ on: ['start'], handler })]);

    send('start');
    store.dispatch(closed('window'));
    store.dispatch(opened('door'));
    await advance(0);

    expect(taken).toEqual([opened('door')]);
  });
});

it('gives a flat action whole, as `action` and as the payload, with the state after it', () => {
  const seen: unknown[] = [];
  const handler = ({ action, event, getState }) => seen.push(action, event, getState());
  const { store } = setUp([trigger({ on: ['login'], handler })]);
  const login = { type: 'login', user: 'ann' };

  expect(store.dispatch(login)).toBe(login);

  expect(seen).toEqual([login, { name: 'login', payload: login }, ['login']]);
  expect(seen[0]).toBe(login);
});

it('asks predicates about actions only, not about other events', async () => {
  const predicate = vi.fn(() => true);
  const handler = vi.fn();
  const { runtime, send, advance } = setUp([trigger({ on: [predicate], handler })]);

  runtime.fire('tick', 5);
  await advance(0);
  send('one');

  expect(predicate.mock.calls).toEqual([[{ type: 'one' }, ['one'], []]]);
  expect(handler).toHaveBeenCalledOnce();
});

it('reports a predicate that throws, and spares the store and other triggers', () => {
  const handler = vi.fn();
  const broken = trigger({ on: [(action) => action.meta.urgent], handler });
  const { store, send } = setUp([broken, trigger({ on: ['one'], handler })]);

  send('one');

  expect(store.getState()).toEqual(['one']);
  expect(handler).toHaveBeenCalledOnce();
  expect(takeErrors()).toEqual([expect.stringContaining('urgent')]);
});

it("keeps a handler's error from the caller of dispatch", () => {
  const handler = () => JSON.parse('{');
  const { send } = setUp([trigger({ on: ['one'], handler })]);

  send('one', 'one');

  expect(takeErrors()).toHaveLength(2);
});

it('gives `when` the action and the state', () => {
  const seen: string[] = [];
  const { store } = setUp([
    trigger({
      on: [opened],
      when: ({ action, getState }) => action.payload !== 'window' && getState().length > 1,
      handler: ({ action }) => seen.push(action.payload),
    }),
  ]);

  for (const name of ['gate', 'window', 'door']) store.dispatch(opened(name));

  expect(seen).toEqual(['door']);
});

it('gives `key` and `cancelKey` the action', async () => {
  const { store, advance } = setUp([
    trigger({
      on: [opened],
      cancelOn: [closed],
      key: ({ action }) => action.payload,
      cancelKey: ({ action }) => action.payload,
      async handler({ action, sleep, dispatch }) {
        await sleep(10);
        dispatch({ type: `${action.payload} is open` });
      },
    }),
  ]);

  for (const name of ['door', 'gate', 'door', 'hatch']) store.dispatch(opened(name));
  store.dispatch(closed('gate'));
  await advance(10);

  expect(store.getState().slice(5)).toEqual(['door is open', 'hatch is open']);
});

it.each([
  [{ concurrency: 'take-every' }, ['a', 'b', 'c']],
  [{ concurrency: 'take-latest' }, ['c']],
  [{ concurrency: 'exhaust' }, ['a']],
  [{ concurrency: 'queue' }, ['a', 'b', 'c']],
  [{ debounce: 5 }, ['c']],
  [{ throttle: 50 }, ['a', 'c']],
  [{ schedule: 'sync', concurrency: 'take-every' }, ['a', 'b', 'c']],
])('takes the fields of createTrigger: %j', async (fields, expected) => {
  async function handler({ action, sleep, dispatch }) {
    await sleep(10);
    dispatch({ type: action.payload });
  }
  const { store, flushAll } = setUp([trigger({ on: [opened], handler, ...fields })]);

  for (const name of ['a', 'b', 'c']) store.dispatch(opened(name));
  await flushAll();

  expect(store.getState().slice(3)).toEqual(expected);
});

it('declares ports in the curried form, and the testing kit mocks them', () => {
  const greet = redux.trigger()({
    id: 'greet',
    on: [opened],
    required: ['user'],
    handler: ({ action, conditions, actions }) =>
      actions.say(`${conditions.user}: ${action.payload}`),
  });
  const { store, runtime } = setUp([greet]);
  const say = vi.fn();
  runtime.mockAction(greet, 'say', say);

  store.dispatch(opened('gate'));
  runtime.mockCondition(greet, 'user', 'ann');
  store.dispatch(opened('door'));

  expect(say.mock.calls).toEqual([['ann: door']]);
});

describe('a trigger that dispatches its own action', () => {
  const handler = ({ getState, dispatch }) => getState().length < 3 && dispatch({ type: 'step' });

  it('runs again', async () => {
    const { store, send, advance } = setUp([trigger({ on: ['step'], handler })]);

    send('step');
    await advance(0);

    expect(store.getState()).toHaveLength(3);
  });

  it('is stopped as a cycle if it is not reentrant', async () => {
    const { store, send, advance } = setUp([trigger({ on: ['step'], reentrant: false, handler })]);

    send('step');
    await advance(0);

    expect(store.getState()).toHaveLength(2);
    expect(takeErrors()).toEqual([expect.stringContaining('reentrant')]);
  });

  it('still runs again when `reentrant` is given as undefined', async () => {
    const { store, send, advance } = setUp([
      trigger({ on: ['step'], reentrant: undefined, handler }),
    ]);

    send('step');
    await advance(0);

    expect(store.getState()).toHaveLength(3);
  });
});

describe('hot replacement', () => {
  const version = (name: string, on: unknown) =>
    trigger({
      id: 'reloaded',
      on,
      async handler({ sleep, dispatch }) {
        await sleep(10);
        dispatch({ type: name });
      },
    });

  it('aborts the old run and gives every store the new handler', async () => {
    const old = version('old', ['go']);
    const stores = [setUp([old]), setUp([old])];
    stores[0].send('go');

    version('new', ['go']);
    await stores[0].flushAll();
    for (const { send, flushAll } of stores) await (send('go'), flushAll());

    expect(stores.map(({ store }) => store.getState())).toEqual([
      ['go', 'go', 'new'],
      ['go', 'new'],
    ]);
  });

  it.each([
    ['a type by a matcher', ['opened'], [closed.match]],
    ['a matcher by a type', [opened.match], ['closed']],
    ['a matcher by another', [opened.match], [closed.match]],
  ])('replaces %s', async (_, before, after) => {
    const { store, send, flushAll } = setUp([version('old', before)]);

    version('new', after);
    for (const type of ['opened', 'closed']) await (send(type), flushAll());

    expect(store.getState()).toEqual(['opened', 'closed', 'new']);
  });

  it.each([
    ['type', ['closed']],
    ['matcher', [closed.match]],
  ])('never gives a handler a debounced action that its new %s refuses', async (_, on) => {
    const seen: string[] = [];
    const fields = { id: 'held', debounce: 10, handler: ({ action }) => seen.push(action.type) };
    const { send, flushAll } = setUp([trigger({ ...fields, on: ['opened'] })]);
    send('opened');

    trigger({ ...fields, on });
    for (const type of ['other', 'closed']) await (send(type), flushAll());

    expect(seen).toEqual(['closed']);
  });
});
