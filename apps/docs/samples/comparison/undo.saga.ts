import type { Action } from '@reduxjs/toolkit';
import { delay, put, race, take, takeEvery } from 'redux-saga/effects';
import { purged, restored, trashed } from './notes';

export function* undo() {
  yield takeEvery(trashed, function* ({ payload: id }) {
    const isUndo = (action: Action) =>
      restored.match(action) && action.payload === id;
    const { undone } = yield race({
      undone: take(isUndo),
      late: delay(5000),
    });
    if (!undone) yield put(purged(id));
  });
}
