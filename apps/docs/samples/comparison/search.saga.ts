import { call, delay, put, takeLatest } from 'redux-saga/effects';
import { api, failed, found, typed } from './notes';

export function* search() {
  yield takeLatest(typed, function* ({ payload }) {
    yield delay(300);
    const controller = new AbortController();
    try {
      const hits: string[] = yield call(
        api.search,
        payload,
        controller.signal,
      );
      yield put(found(hits));
    } catch {
      yield put(failed());
    } finally {
      controller.abort();
    }
  });
}
