import fc from 'fast-check';
import { applyMiddleware, legacy_createStore as createStore } from 'redux';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { PLACINGS, redux, setUp, takeErrors, trigger } from './set-up.ts';

function logger(heard: string[]) {
  return trigger({ on: [() => true], handler: ({ action }) => heard.push(action.type) });
}

/** An action lists what each party dispatches when it meets that action. */
const PARTIES = ['outerBefore', 'outerAfter', 'innerBefore', 'innerAfter', 'subscriber', 'trigger'];

function actionTrees(depth: number) {
  const followers = depth ? fc.array(actionTrees(depth - 1), { maxLength: 2 }) : fc.constant([]);
  const sometimes = fc.oneof(fc.constant([]), followers);
  return fc.record(Object.fromEntries(PARTIES.map((party) => [party, sometimes])));
}

it('gives triggers the order of reduction, whoever dispatches within a dispatch', async () => {
  let longest = 0;
  const property = fc.asyncProperty(
    fc.array(actionTrees(2), { minLength: 1, maxLength: 3 }),
    async (trees) => {
      const heard: string[] = [];
      const sendAll = (dispatch, action, party: string) =>
        action[party].forEach((tree, at) =>
          dispatch({ ...tree, type: `${action.type}/${party}${at}` }),
        );
      const around =
        (side: string) =>
        ({ dispatch }) =>
        (next) =>
        (action) => {
          sendAll(dispatch, action, `${side}Before`);
          next(action);
          sendAll(dispatch, action, `${side}After`);
        };
      const follower = trigger({
        on: [() => true],
        handler: ({ dispatch, action }) => sendAll(dispatch, action, 'trigger'),
      });
      const { middleware, runtime } = redux.connect({ triggers: [follower, logger(heard)] });
      const store = createStore(
        (seen = [], action) => (action.trigger ? [...seen, action] : seen),
        applyMiddleware(around('outer'), middleware, around('inner')),
      );
      store.subscribe(() => sendAll(store.dispatch, store.getState().at(-1), 'subscriber'));

      sendAll(store.dispatch, { type: '', root: trees }, 'root');
      await runtime.settled();

      expect(heard).toEqual(store.getState().map(({ type }) => type));
      longest = Math.max(longest, heard.length);
      runtime.dispose();
    },
  );

  await fc.assert(property, { seed: 1, numRuns: 60 });

  expect(longest).toBeGreaterThan(20);
});

describe('with a later middleware', () => {
  /** Its reducer keeps no state for a type that starts with a dash. */
  function play(later, ...types: string[]) {
    const heard: string[] = [];
    const reduced: string[] = [];
    const { send } = setUp([logger(heard)], {
      place: (_, ours) => [ours, later],
      rootReducer(count = 0, { type }) {
        if (!type.startsWith('@@')) reduced.push(type);
        return type.startsWith('-') ? count : count + 1;
      },
    });
    send(...types);
    return { heard, reduced };
  }

  it('puts an action that changes nothing before what follows it', () => {
    const { heard } = play(
      ({ dispatch }) =>
        (next) =>
        (action) => {
          next(action);
          if (action.type === '-ping') dispatch({ type: 'pong' });
        },
      '-ping',
    );

    expect(heard).toEqual(['-ping', 'pong']);
  });

  it('hears an action that the middleware keeps from the reducer', () => {
    expect(play(() => () => () => {}, 'command')).toEqual({ heard: ['command'], reduced: [] });
  });
});

it("holds back what a handler dispatches until the handler's next wait, but not from the reducer", () => {
  const log: unknown[] = [];
  const { send } = setUp([
    trigger({
      on: ['go'],
      handler({ dispatch, getState }) {
        dispatch({ type: 'one' });
        dispatch({ type: 'two' });
        log.push(getState());
      },
    }),
    trigger({
      on: ['one', 'two'],
      handler: ({ action, getState }) => log.push([action.type, getState().length]),
    }),
  ]);

  send('go');

  expect(log).toEqual([
    ['go', 'one', 'two'],
    ['one', 3],
    ['two', 3],
  ]);
});

it('holds later actions back for a woken take only, and then starts handlers within dispatch again', async () => {
  const heard: string[] = [];
  const taker = trigger({
    on: ['go'],
    handler: async ({ take }) => heard.push(`took ${(await take('one')).type}`),
  });
  const { send, advance } = setUp([taker, logger(heard)]);

  send('go', 'one', 'two');
  expect(heard).toEqual(['go', 'one']);
  await advance(0);
  send('three');

  expect(heard).toEqual(['go', 'one', 'took one', 'two', 'three']);
});

describe.each(Object.entries(PLACINGS))('with our middleware %s', (_, place) => {
  it("gives a reducer's error to the caller, and the action to no trigger", () => {
    const heard: string[] = [];
    const { send } = setUp([logger(heard)], { place });

    expect(() => send('break')).toThrow('bad reducer');
    send('next');

    expect(heard).toEqual(['next']);
  });

  it("fails a run with a reducer's error", () => {
    const handler = ({ dispatch }) => ['break', 'late'].forEach((type) => dispatch({ type }));
    const { store, send } = setUp([trigger({ on: ['go'], handler })], { place });

    send('go');

    expect(takeErrors()).toEqual(['bad reducer']);
    expect(store.getState()).toEqual(['go']);
  });

  it('hears an action that was reduced before a subscriber threw', () => {
    const heard: string[] = [];
    const { store, send } = setUp([logger(heard)], { place });
    store.subscribe(() => send('break'));

    expect(() => send('go')).toThrow('bad reducer');

    expect(heard).toEqual(['go']);
  });
});

describe('a ring of dispatches', () => {
  const count = (total = 0, { type }) => total + Number(type === 'lap');

  it('that never waits is stopped at the depth limit, with an error', async () => {
    const ring = trigger({ on: ['lap'], handler: ({ dispatch }) => dispatch({ type: 'lap' }) });
    const { store, send, flushAll } = setUp([ring], { rootReducer: count, maxCascadeDepth: 30 });

    send('lap');
    await flushAll();

    expect(store.getState()).toBe(32);
    expect(takeErrors()).toEqual([expect.stringContaining('maxCascadeDepth')]);
  });

  it.each([
    ['a promise', () => Promise.resolve()],
    ['a sleep', ({ sleep }) => sleep(1)],
  ])('goes on for 1,200 laps that each await %s', async (_, pause) => {
    // A fast ring gets a warning.
    onTestFinished(vi.spyOn(console, 'warn').mockImplementation(() => {}).mockRestore);
    async function handler(ctx) {
      await pause(ctx);
      if (ctx.getState() < 1200) ctx.dispatch({ type: 'lap' });
    }
    const { store, send, flushAll } = setUp([trigger({ on: ['lap'], handler })], {
      rootReducer: count,
    });

    send('lap');
    await flushAll();

    expect(store.getState()).toBe(1200);
  });

  it('goes on for 1,200 requests and replies within one run', async () => {
    async function handler({ dispatch, take, getState }) {
      while (getState() < 1200) {
        dispatch({ type: 'lap' });
        await take('reply');
      }
    }
    const replier = trigger({
      on: ['lap'],
      handler: ({ dispatch }) => dispatch({ type: 'reply' }),
    });
    const { store, send, flushAll } = setUp([trigger({ on: ['go'], handler }), replier], {
      rootReducer: count,
    });

    send('go');
    await flushAll();

    expect(store.getState()).toBe(1200);
  });

  it('goes on for 100 steps between two long runs that take from each other', async () => {
    const player = (hears: string, says: string) =>
      trigger({
        on: ['go'],
        async handler({ dispatch, take, getState }) {
          while (getState() < 100) {
            await take(hears);
            dispatch({ type: says });
          }
        },
      });
    const { store, send, flushAll } = setUp([player('lap', 'back'), player('back', 'lap')], {
      rootReducer: count,
    });

    send('go', 'lap');
    await flushAll();

    expect(store.getState()).toBe(100);
  });
});

it("keeps a subscriber's action ahead of what a trigger on the sync schedule dispatches", async () => {
  const heard: string[] = [];
  const { store, runtime } = setUp([
    trigger({ on: 'a', schedule: 'sync', handler: ({ dispatch }) => dispatch({ type: 'c' }) }),
    trigger({ on: ['a', 'b', 'c'], handler: ({ action }) => heard.push(action.type) }),
  ]);
  store.subscribe(() => store.getState().at(-1) === 'a' && store.dispatch({ type: 'b' }));
  store.dispatch({ type: 'a' });
  await runtime.settled();
  expect([store.getState(), heard]).toEqual([
    ['a', 'b', 'c'],
    ['a', 'b', 'c'],
  ]);
});

it('starts a trigger on the sync schedule within a dispatch that a handler makes', () => {
  const sync = (on: string, handler) => trigger({ on, schedule: 'sync', handler });
  const { store, send } = setUp([
    sync('a', ({ dispatch }) => ['b', 'after b'].forEach((type) => dispatch({ type }))),
    sync('b', ({ dispatch }) => dispatch({ type: 'answer' })),
  ]);
  send('a');
  expect(store.getState()).toEqual(['a', 'b', 'answer', 'after b']);
});

it('gives predicates and getOriginalState the states around their own action, however late', async () => {
  const seen: unknown[] = [];
  const same = { type: 'b' };
  const { runtime, send } = setUp([
    trigger({ on: 'a', handler: ({ dispatch }) => [same, same].forEach((one) => dispatch(one)) }),
    trigger({
      on: ({ type }, state, original) => type === 'b' && seen.push([original.length, state.length]),
      handler: ({ getOriginalState, getState }) =>
        seen.push(`${getOriginalState()} of ${getState()}`),
    }),
  ]);
  send('a');
  await runtime.settled();
  expect(seen).toEqual([[1, 2], 'a of a,b,b', [2, 3], 'a,b of a,b,b']);
});

describe('an action in cancelOn that is reduced but still on its way', () => {
  const dispatchingLater = (type: string, fields = {}) =>
    trigger({
      on: 'go',
      async handler({ dispatch }) {
        await undefined;
        dispatch({ type });
      },
      ...fields,
    });

  it.each([
    ['a type', { cancelOn: 'logout' }, []],
    ['a predicate', { cancelOn: ({ type }) => type === 'logout' }, []],
    ['its lane', { cancelOn: 'logout', key: () => 'mine', cancelKey: () => 'mine' }, []],
    ['another lane', { cancelOn: 'logout', key: () => 'mine', cancelKey: () => 'other' }, ['late']],
  ])('stops the dispatches of a run that it will cancel, given %s', async (_, fields, rest) => {
    const { store, runtime, send } = setUp([
      dispatchingLater('logout'),
      dispatchingLater('late', fields),
    ]);
    send('go');
    await runtime.settled();
    expect(store.getState()).toEqual(['go', 'logout', ...rest]);
  });
});
