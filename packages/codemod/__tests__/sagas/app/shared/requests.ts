import type { SagaIterator } from 'redux-saga';
import { call, delay, put, select } from 'redux-saga/effects';
import { said } from '../actions.ts';
import type { RootState } from '../reducer.ts';
import { request, toast } from '../world.ts';

const PAUSE = 7;

/** Tries twice, on behalf of the user. */
export function* insist(what: string): SagaIterator<string> {
  const user: string | undefined = yield select((state: RootState) => state.user);
  try {
    return yield call(request, `${user} ${what}`);
  } catch {
    toast('once more');
    yield delay(PAUSE);
    return yield call(request, what);
  }
}

export default function* announce(text: string) {
  yield put(said(text));
}
