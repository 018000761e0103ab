import { applyMiddleware, legacy_createStore as createStore } from '@reduxjs/toolkit';
import createSagaMiddleware from 'redux-saga';
import { all } from 'redux-saga/effects';
import device from './device.ts';
import { reducer } from './reducer.ts';
import search from './search.ts';
import session from './session.js';
import { world } from './world.ts';

function* rootSaga() {
  yield all([search(), session(), device()]);
}

/** What is left of the sagas runs beside the triggers of `wiring`. */
export function start(record, note, wiring) {
  let id = 0;
  const context = { nextId: () => ++id };
  const sagas = createSagaMiddleware({ context });
  const middleware = [record, sagas, ...(wiring ? [wiring.triggerMiddleware] : [])];
  const store = createStore(reducer, applyMiddleware(...middleware));
  world.note = note;
  sagas.run(rootSaga);
  wiring?.startTriggers(context);
  return { ...store, sense: (reading) => world.listeners.forEach((listener) => listener(reading)) };
}
