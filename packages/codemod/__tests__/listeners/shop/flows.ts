import { createAction, isAnyOf, isRejected } from '@reduxjs/toolkit';
import {
  added,
  logger,
  lookUp,
  noted,
  removed,
  shelves,
  tagged,
  typed,
  userLoggedOut,
  wait,
} from './actions.ts';
import type { startAppListening } from './store.ts';

const log = logger('flows');
const counted = createAction<string>('shelf/counted');
const checked = createAction<unknown>('checkout/checked');
const lapped = createAction<number>('lapped');

async function countShelf(
  { payload }: { payload: string },
  { dispatch }: { dispatch: (action: unknown) => unknown },
) {
  await dispatch(shelves.endpoints.count.initiate(payload));
}

export function addFlowListeners(startListening: typeof startAppListening) {
  startListening({ actionCreator: counted, effect: countShelf as never });

  // Says what the server counted.
  startListening({
    matcher: shelves.endpoints.count.matchFulfilled,
    effect: (action, { dispatch }) => {
      log.debug(action);
      dispatch(noted([action.meta.arg.originalArgs, action.payload]));
    },
  });

  startListening({
    matcher: isRejected,
    effect: ({ error }, api) => {
      log.debug(error);
      api.dispatch(noted(error.message));
    },
  });

  startListening({
    actionCreator: tagged,
    effect: (action, api) => void api.dispatch(noted(action.meta.tag)),
  });

  startListening({
    predicate: (_action, state, before) => state.cart.items.length > before.cart.items.length,
    effect: (_action, api) => {
      api.dispatch(noted([api.getOriginalState().cart.items, api.getState().cart.items]));
    },
  });

  startListening({
    type: 'checkout',
    effect: async (_action, { cancelActiveListeners, condition, dispatch, take }) => {
      cancelActiveListeners();
      const hasItems = await condition((_, state) => state.cart.items.length > 1, 45);
      const next = await take(removed.match, 33);
      dispatch(checked([hasItems, next && next[0].payload]));
      const [action, state, before] = await take(isAnyOf(added, removed));
      dispatch(checked([action.type, state.cart.items, before.cart.items]));
      await condition(userLoggedOut.match);
      dispatch(checked('left'));
    },
  });

  startListening({
    type: 'poll',
    effect: async (_action, api) => {
      const polling = api.fork(async (task) => {
        for (;;) {
          await task.delay(14);
          api.dispatch(noted(await task.pause(wait(3).then(() => 'polled'))));
        }
      });
      const failing = api.fork(async ({ signal }) => {
        throw new Error(await lookUp('lost', { signal }));
      });
      api.dispatch(noted('polling'));
      const failure = await failing.result;
      api.dispatch(noted(failure.status === 'rejected' && String(failure.error)));
      await api.take(typed.match, 38);
      polling.cancel();
      api.dispatch(noted((await polling.result).status));
      api.fork(async ({ delay }) => {
        await delay(2);
        api.dispatch(noted('too late'));
      });
      api.fork(
        async ({ delay }) => {
          await delay(1);
          api.dispatch(noted('joined'));
        },
        { autoJoin: true },
      );
    },
  });

  // Each lap starts the next, at once.
  startListening({
    actionCreator: lapped,
    effect: ({ payload }, api) => {
      if (payload > 0) api.dispatch(lapped(payload - 1));
      api.dispatch(noted(['back from', payload]));
    },
  });

  startListening({
    type: 'stamp',
    effect: (action, api) => {
      api.unsubscribe();
      api.dispatch({ type: action.type, payload: 'stamped' });
      api.subscribe();
    },
  });
}
