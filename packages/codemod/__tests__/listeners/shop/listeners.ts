import { createAction, isAnyOf, type PayloadAction } from '@reduxjs/toolkit';
import * as shop from './actions.ts';
import {
  added,
  cart,
  couponEntered,
  loadUser,
  lookUp,
  noted,
  pinged,
  removed,
  RESET,
  typed,
  userLoggedIn,
  userLoggedOut,
  wait,
  type User,
} from './actions.ts';
import { listeners, startAppListening, type RootState } from './store.ts';

const PAUSE = 2 * 20;
const LEVELS = { first: -1, pattern: /a/g } as const;
const greeted = createAction<string>('auth/greeted');
const cartChanged = isAnyOf(added, removed, cart.actions.added);
const seen = new Set<number>();
let resets = 0;
const visits = { count: 0 };
export { visits };
export type Greeting = `Hi ${string}`;

enum Mood {
  Good = 'good',
}

function greet(user: User): Greeting {
  return `Hi ${shout(user.name)}`;
}
const shout = (text: string): string => (text.endsWith('!!') ? text : shout(`${text}!`));
const countItems = (getState: () => RootState) => getState().cart.items.length;

startAppListening({
  actionCreator: userLoggedIn,
  effect: (action, api) => {
    const greeting: Greeting = greet(action.payload);
    api.dispatch(greeted(greeting));
    api.dispatch(noted([Mood.Good, LEVELS.first, ++visits.count, action]));
  },
});

startAppListening({
  actionCreator: userLoggedIn,
  async effect({ payload: { id } }, { dispatch }) {
    if (seen.has(id)) return;
    seen.add(id);
    const user = await dispatch(loadUser(id))
      .unwrap()
      .catch(() => undefined);
    dispatch(noted(user));
  },
});

listeners.startListening({
  actionCreator: greeted,
  effect: ({ type, payload }, api) =>
    void api.dispatch(
      noted(`${type}
    ${payload}`),
    ),
});

startAppListening({
  actionCreator: typed,
  effect: async (action, listenerApi) => {
    listenerApi.cancelActiveListeners();
    await listenerApi.delay(PAUSE);
    const found = await lookUp(action.payload, { signal: listenerApi.signal });
    listenerApi.dispatch(noted([found, listenerApi.getState().cart.items]));
  },
});

startAppListening({
  actionCreator: shop.typed,
  effect: async ({ payload }, api) => {
    const { cancelActiveListeners, dispatch: send, signal, getState } = api;
    cancelActiveListeners();
    await wait(31);
    send(noted(['even if cancelled', payload, signal.aborted, getState().cart.items.length]));
    api.throwIfCancelled();
    send(noted('not cancelled'));
  },
});

startAppListening({
  actionCreator: userLoggedOut,
  effect: async (_action, { cancelActiveListeners, delay, dispatch, signal }) => {
    cancelActiveListeners();
    try {
      await delay(17);
      dispatch(noted(await lookUp('bye', { signal })));
    } catch {
      dispatch(noted('interrupted'));
    }
  },
});

startAppListening({
  matcher: cartChanged,
  effect: (action, api) => {
    if (added.match(action)) api.dispatch(noted(action.payload.toUpperCase()));
    api.dispatch(noted([action.type, countItems(api.getState)]));
  },
});

startAppListening({
  matcher: isAnyOf(loadUser.pending, isAnyOf(loadUser.rejected, userLoggedOut.match)),
  effect: ({ type }, api) => {
    api.dispatch({ type: 'log/stage', payload: type });
  },
});

startAppListening({
  actionCreator: loadUser.fulfilled,
  effect: function (action, api) {
    const { payload } = action;
    // eslint-disable-next-line @typescript-eslint/no-unused-expressions
    payload.id > 0 && api.dispatch(added(payload.name));
  },
});

startAppListening({
  type: RESET,
  effect: async (action, api) => {
    const [event, read, sleep, actions] = [++resets, 'r', 's', 'a'];
    await api.delay((action as PayloadAction<number>).payload - 3);
    api.dispatch(noted({ event, read, sleep, actions, state: api.getState().cart }));
  },
});

startAppListening({
  type: "it's */ `odd` $& \n",
  effect: (_action, api) => {
    try {
      api.dispatch(cart.actions.broke());
    } catch (error) {
      api.dispatch((dispatch, getState) => dispatch(noted([String(error), getState().cart])));
    }
  },
});

startAppListening({
  actionCreator: couponEntered,
  effect: ({ payload }, api) => {
    payload = payload.next ?? payload;
    api.dispatch(noted(payload.code));
  },
});

export const addNetworkListeners = (startListening: typeof startAppListening) => {
  startListening({
    actionCreator: pinged,
    effect: async (action, api) => {
      await api.delay(7);
      if (action.payload > 0) api.dispatch(pinged(action.payload - 1));
    },
  });
};
addNetworkListeners(startAppListening);

listeners.startListening({
  actionCreator: removed,
  effect: async (_action, api) => {
    await api.dispatch(loadUser(2));
  },
});
