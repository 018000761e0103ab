import { configureStore, createListenerMiddleware } from '@reduxjs/toolkit';
import { bindRedux } from '@triggery/redux/source';
import createSagaMiddleware from 'redux-saga';
import { observeOn, queueScheduler, Subject } from 'rxjs';
import { describe, expect, test, vi } from 'vitest';
import * as notes from '../../samples/comparison/notes.ts';
import { save as saveListener } from '../../samples/comparison/save.listener.ts';
import { save as saveRxjs } from '../../samples/comparison/save.rxjs.ts';
import { save as saveSaga } from '../../samples/comparison/save.saga.ts';
import { save as saveTriggery } from '../../samples/comparison/save.triggery.ts';
import { search as searchListener } from '../../samples/comparison/search.listener.ts';
import { search as searchRxjs } from '../../samples/comparison/search.rxjs.ts';
import { search as searchSaga } from '../../samples/comparison/search.saga.ts';
import { search as searchTriggery } from '../../samples/comparison/search.triggery.ts';
import { undo as undoListener } from '../../samples/comparison/undo.listener.ts';
import { undo as undoRxjs } from '../../samples/comparison/undo.rxjs.ts';
import { undo as undoSaga } from '../../samples/comparison/undo.saga.ts';
import { undo as undoTriggery } from '../../samples/comparison/undo.triggery.ts';
import { useFakeTimers } from './fake-timers.ts';

const advance = useFakeTimers();

function storeWith(middleware) {
  return configureStore({
    reducer: (log = [], action) => (action.type.startsWith('@@') ? log : [...log, action]),
    middleware: (defaults) => defaults().concat(middleware),
  });
}

const libraries = {
  Triggery() {
    const triggers = [searchTriggery, saveTriggery, undoTriggery];
    return storeWith(bindRedux().connect({ triggers }).middleware);
  },
  'redux-saga'() {
    const middleware = createSagaMiddleware();
    const store = storeWith(middleware);
    for (const saga of [searchSaga, saveSaga, undoSaga]) middleware.run(saga);
    return store;
  },
  'RTK listeners'() {
    const { middleware, startListening } = createListenerMiddleware();
    for (const listen of [searchListener, saveListener, undoListener]) listen(startListening);
    return storeWith(middleware);
  },
  RxJS() {
    const action$ = new Subject();
    const store = storeWith(() => (next) => (action) => action$.next(next(action)));
    for (const epic of [searchRxjs, saveRxjs, undoRxjs]) {
      epic(action$).pipe(observeOn(queueScheduler)).subscribe(store.dispatch);
    }
    return store;
  },
};

describe.each(Object.keys(libraries))('%s', (library) => {
  /** The test ends each request itself, even one that was aborted. */
  function setUp() {
    const requests = [];
    vi.stubGlobal(
      'fetch',
      (url, { body, signal }) =>
        new Promise((resolve, reject) => {
          const answer = (value) => (resolve({ json: async () => value }), advance(0));
          const fail = () => (reject(new TypeError('offline')), advance(0));
          requests.push({ url, text: body && JSON.parse(body).text, signal, answer, fail });
        }),
    );
    const store = libraries[library]();
    const results = [notes.found, notes.saved, notes.purged, notes.failed];
    return {
      requests,
      send: (...actions) => (actions.forEach(store.dispatch), advance(0)),
      results: () =>
        store.getState().filter((action) => results.some(({ match }) => match(action))),
    };
  }

  test('searches once, 300 ms after the last keystroke', async () => {
    const { send, requests, results } = setUp();
    await send(notes.typed('t'));
    await advance(200);
    await send(notes.typed('tea'));
    await advance(299);
    expect(requests).toEqual([]);
    await advance(1);
    expect(requests.map(({ url }) => url)).toEqual(['/notes?q=tea']);
    await requests[0].answer(['teapot']);
    expect(results()).toEqual([notes.found(['teapot'])]);
  });

  test.each(['answer', 'fail'])('aborts an old search, and ignores its late %s', async (end) => {
    const { send, requests, results } = setUp();
    // Triggery warns of the dispatch that it drops.
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    await send(notes.typed('t'));
    await advance(300);
    await send(notes.typed('tea'));
    expect(requests[0].signal.aborted).toBe(true);
    await advance(300);
    await requests[1].answer(['teapot']);
    await requests[0][end](['table']);
    warn.mockRestore();
    expect(results()).toEqual([notes.found(['teapot'])]);
  });

  test('searches again after a failure', async () => {
    const { send, requests, results } = setUp();
    for (const end of ['fail', 'answer']) {
      await send(notes.typed('tea'));
      await advance(300);
      await requests.at(-1)[end](['teapot']);
    }
    expect(results()).toEqual([notes.failed(), notes.found(['teapot'])]);
  });

  test("saves a note's edits in order, beside another note's, and past a failure", async () => {
    const { send, requests, results } = setUp();
    const [a1, a2, a3, b1] = ['a1', 'a2', 'a3', 'b1'].map((text) => ({ id: text[0], text }));
    const sent = () => requests.map(({ text }) => text);
    await send(...[a1, a2, a3, b1].map((note) => notes.edited(note)));
    expect(sent()).toEqual(['a1', 'b1']);
    await requests[1].answer();
    await requests[0].fail();
    expect(sent()).toEqual(['a1', 'b1', 'a2']);
    await requests[2].answer();
    await requests[3].answer();
    expect(results()).toEqual([notes.saved(b1), notes.failed(), notes.saved(a2), notes.saved(a3)]);
  });

  test('purges after five seconds each note that was not restored', async () => {
    const { send, results } = setUp();
    await send(notes.trashed('a'), notes.trashed('b'));
    await advance(4999);
    await send(notes.restored('a'));
    expect(results()).toEqual([]);
    await advance(1);
    expect(results()).toEqual([notes.purged('b')]);
  });

  test('treats a note that is trashed twice as the page says', async () => {
    const { send, results } = setUp();
    await send(notes.trashed('a'));
    await advance(1000);
    await send(notes.trashed('a'));
    await advance(5000);
    expect(results()).toHaveLength(library === 'Triggery' ? 1 : 2);
  });
});
