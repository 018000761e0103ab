import type { SagaIterator, Task } from 'redux-saga';
import { call, fork, join, put, take } from 'redux-saga/effects';
import { api, edited, failed, saved, type Note } from './notes';

function* saveAfter(note: Note, previous?: Task) {
  if (previous) yield join(previous);
  try {
    yield call(api.save, note);
    yield put(saved(note));
  } catch {
    yield put(failed());
  }
}

export function* save(): SagaIterator {
  const latest = new Map<string, Task>();
  while (true) {
    const { payload: note }: ReturnType<typeof edited> = yield take(edited);
    latest.set(note.id, yield fork(saveAfter, note, latest.get(note.id)));
  }
}
