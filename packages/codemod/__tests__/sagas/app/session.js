import { buffers, channel } from 'redux-saga';
import * as effects from 'redux-saga/effects';
import * as types from './actions.ts';
import { insist } from './shared/requests.ts';
import { request, toast } from './world.ts';

const authorize = function* authorize(text) {
  try {
    const token = yield request(text, 37);
    toast(token);
    yield effects.put(types.said('in'));
  } catch (error) {
    toast(error.message);
  } finally {
    toast((yield effects.cancelled()) ? 'cut short' : 'done');
  }
};

function* watchLogIn() {
  while (true) {
    const { text } = yield effects.take(types.LOG_IN);
    const task = yield effects.fork(authorize, text);
    yield effects.take(types.LOG_OUT);
    yield effects.cancel(task);
  }
}

function* watchSends() {
  const sends = yield effects.actionChannel('send');
  for (;;) {
    const { text } = yield effects.take(sends);
    if (text === 'skip') continue;
    try {
      yield effects.put(types.said(yield* insist(text)));
    } catch {
      yield effects.put(types.said('unsent'));
    }
  }
}

function* watchDrafts() {
  const drafts = yield effects.actionChannel('draft', buffers.sliding(1));
  while (true) {
    const draft = yield effects.take(drafts);
    yield effects.call(request, `draft ${draft.text.length}`, 43);
  }
}

function* watchPings() {
  while (true) {
    yield effects.take('ping');
    yield effects.fork(function* () {
      yield effects.delay(19);
      yield effects.put(types.said('pong'));
    });
  }
}

/** Its turns share a variable, so it stays a loop. */
function* watchLaps() {
  let laps = 0;
  while (true) {
    const [lap] = yield effects.race([effects.take('lap'), effects.take(types.LOG_OUT)]);
    laps = lap ? laps + 1 : 0;
    yield laps > 1 ? effects.put(types.said(laps)) : effects.delay(3);
  }
}

const STOPS = ['stop-sync', types.LOG_OUT];
const notices = channel();
let noticeId = 0;

function* sync() {
  for (;;) {
    yield request('sync', 17);
    yield effects.put(notices, ++noticeId);
  }
}

function* watchSync() {
  while (yield effects.take('sync')) {
    let tasks;
    tasks = yield effects.all([effects.fork(sync)]);
    yield effects.race([effects.take(STOPS), effects.delay(70)]);
    yield effects.cancel(tasks);
  }
}

function* showNotice(id) {
  yield id % 2 ? effects.put(types.said(id)) : null;
}

function* watchNotices() {
  yield effects.takeEvery(notices, showNotice);
}

const listed = [
  effects.takeEvery([STOPS, 'halt'], () => toast('stopping')), // Says so at once.
];

export default function* () {
  yield effects.all([
    watchLogIn(),
    effects.call(watchSends),
    effects.fork(watchDrafts),
    effects.spawn(watchPings),
    watchLaps(),
    watchSync(),
    watchNotices(),
    ...listed,
  ]);
}
