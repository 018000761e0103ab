import {
  configureStore,
  createAction,
  createListenerMiddleware,
  Tuple,
  type ActionCreatorWithPayload,
  type PayloadAction,
  type TypedStartListening,
} from '@reduxjs/toolkit';
import type { Fire } from '../cells/workloads.ts';
import { batched } from './batch.ts';
import { oneTrigger, times, type Library } from './library.ts';

interface ListenerStore {
  startListening: TypedStartListening<unknown>;
  fireOf(event: ActionCreatorWithPayload<number>): Fire;
}

/** A store with the listener middleware and nothing else. */
function createListenerStore(): ListenerStore {
  const { middleware, startListening } = createListenerMiddleware();
  const store = configureStore({
    reducer: () => null,
    middleware: () => new Tuple(middleware),
    enhancers: (getDefaultEnhancers) => getDefaultEnhancers({ autoBatch: false }),
    devTools: false,
  });
  return { startListening, fireOf: (event) => (payload) => store.dispatch(event(payload)) };
}

export const library: Library = {
  sync(app, { events, triggersPerEvent }) {
    const { startListening, fireOf } = createListenerStore();
    return times(events, (index) => {
      const event = createAction<number>(`event-${index}`);
      times(triggersPerEvent, () =>
        startListening({
          // In the predicate, a failed condition saves the cost of starting the effect.
          predicate: (action): action is PayloadAction<number> =>
            action.type === event.type && (action.payload as number) >= app.minimum(),
          effect: ({ payload }) => app.deliver(payload),
        }),
      );
      return fireOf(event);
    });
  },

  scheduled: (app) => batched(library.sync(app, oneTrigger)[0]!),

  takeLatest(app) {
    const { startListening, fireOf } = createListenerStore();
    const event = createAction<number>('event');
    startListening({
      actionCreator: event,
      async effect({ payload }, { cancelActiveListeners, signal }) {
        cancelActiveListeners();
        const answer = await app.request(payload);
        if (!signal.aborted) app.deliver(answer);
      },
    });
    return fireOf(event);
  },

  // There is no built-in queue, so each effect joins a promise chain.
  queue(app) {
    const { startListening, fireOf } = createListenerStore();
    const event = createAction<number>('event');
    let last = Promise.resolve();
    startListening({
      actionCreator: event,
      effect({ payload }) {
        last = last.then(async () => app.deliver(await app.request(payload)));
        return last;
      },
    });
    return fireOf(event);
  },
};
