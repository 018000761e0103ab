import { applyMiddleware, legacy_createStore as createStore } from 'redux';
import createSagaMiddleware, { buffers, type Saga, type SagaIterator } from 'redux-saga';
import { actionChannel, call, take, takeLatest } from 'redux-saga/effects';
import type { App } from '../cells/app.ts';
import type { Fire } from '../cells/workloads.ts';
import { batched } from './batch.ts';
import { oneTrigger, times, type Library } from './library.ts';

interface Action {
  type: string;
  payload: number;
}

function createSagaStore(): { run(saga: Saga): void; fireOf(type: string): Fire } {
  const middleware = createSagaMiddleware();
  const store = createStore(() => null, applyMiddleware(middleware));
  return {
    run: (saga) => middleware.run(saga),
    fireOf: (type) => (payload) => store.dispatch({ type, payload }),
  };
}

function* requestAndDeliver(app: App, { payload }: Action): SagaIterator {
  app.deliver(yield call(app.request, payload));
}

export const library: Library = {
  sync(app, { events, triggersPerEvent }) {
    const { run, fireOf } = createSagaStore();
    return times(events, (index) => {
      const type = `event-${index}`;
      // A `take` loop, because `takeEvery` would also fork a task per action.
      function* watch(): SagaIterator {
        while (true) {
          const { payload }: Action = yield take(type);
          if (payload >= app.minimum()) app.deliver(payload);
        }
      }
      times(triggersPerEvent, () => run(watch));
      return fireOf(type);
    });
  },

  scheduled: (app) => batched(library.sync(app, oneTrigger)[0]!),

  takeLatest(app) {
    const { run, fireOf } = createSagaStore();
    run(function* (): SagaIterator {
      yield takeLatest('event', requestAndDeliver, app);
    });
    return fireOf('event');
  },

  queue(app) {
    const { run, fireOf } = createSagaStore();
    run(function* (): SagaIterator {
      const waiting = yield actionChannel('event', buffers.expanding());
      while (true) yield* requestAndDeliver(app, yield take(waiting));
    });
    return fireOf('event');
  },
};
