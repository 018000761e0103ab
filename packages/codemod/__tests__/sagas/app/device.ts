import { END, eventChannel, type Task } from 'redux-saga';
import {
  actionChannel,
  call,
  cancel,
  delay,
  flush,
  fork,
  getContext,
  join,
  put,
  race,
  select,
  spawn,
  take,
  takeEvery,
  takeLatest,
} from 'typed-redux-saga';
import { confirmed, said, uploaded, type TextAction } from './actions.ts';
import type { RootState } from './reducer.ts';
import { request, toast, world } from './world.ts';

/** A reading of 0 ends it. */
function openSensor() {
  return eventChannel<number>((emit) => {
    const listener = (reading: number) => emit(reading || END);
    world.listeners.add(listener);
    return () => world.listeners.delete(listener);
  });
}

function* readSensor() {
  const sensor = yield* call(openSensor);
  try {
    while (true) {
      const reading = yield* take(sensor);
      yield* put(said(reading));
    }
  } finally {
    sensor.close();
    toast('sensor closed');
  }
}

let lastUpload: Task | undefined;

function* store(text: string, earlier: Task | undefined) {
  if (earlier) yield* join(earlier);
  const stored = yield* call(() => request(text.replace('!', ''), 31));
  yield* put(said(stored));
  return stored;
}

/** An upload goes on even when a newer one cancels the saga that began it. */
function* upload(action: ReturnType<typeof uploaded>) {
  const nextId = yield* getContext<() => number>('nextId');
  const task = yield* spawn(store, `${nextId()} ${action.text}`, lastUpload);
  lastUpload = task;
  yield* join(task);
  toast(`uploaded by ${yield* select((state: RootState) => state.user)}`);
}

function* echo(prefix: string, { text }: TextAction) {
  yield* delay(4);
  yield* put(said(prefix + text));
}

function* connect({ text }: TextAction) {
  const confirmations = yield* actionChannel(confirmed);
  const echoes = yield* takeEvery('echo', echo, text);
  const warmUp = yield* fork(function* () {
    yield* delay(29);
  });
  const { again } = yield* race({ again: take(uploaded), timeout: delay(47) });
  yield* cancel(echoes);
  const all = yield* flush(confirmations);
  yield* put(said([again?.text, warmUp.isRunning(), all]));
}

export default function* root() {
  yield* takeLatest(uploaded, upload);
  yield* takeLatest('connect', connect);
  yield* fork(readSensor);
}
