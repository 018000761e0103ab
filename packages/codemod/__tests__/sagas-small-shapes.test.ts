import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { migrateFromSaga } from '@triggery/codemod';
import { expect, test, vi } from 'vitest';
import { applyDeletions, bundle, createReduxApp, play } from './support/redux-app.ts';

vi.setConfig({ testTimeout: 120_000 });

const HEADER = `import { createAction } from '@reduxjs/toolkit';
import { call, put, take, takeLatest } from 'redux-saga/effects';
import { note } from './world.js';
export const typed = createAction('typed');
const TYPED = 'typed';
const retype = (payload) => ({ type: TYPED, payload });
const request = (text) => new Promise((resolve) => setTimeout(resolve, 10, text));
let next = 'typed';`;
const WORLD = `export let note = (_text) => {};
export const noteWith = (given) => { note = given; };`;
const STORE = `import { configureStore } from '@reduxjs/toolkit';
import createSagaMiddleware from 'redux-saga';
import { root } from './sagas.js';
import * as wiring from './wiring.js';
import { noteWith } from './world.js';
export function start(record, note) {
  const { triggerMiddleware = [], startTriggers } = { ...wiring };
  const sagas = createSagaMiddleware();
  const store = configureStore({ reducer: () => 0, middleware: () => [record, sagas].concat(triggerMiddleware) });
  noteWith(note);
  sagas.run(root);
  startTriggers?.();
  return store;
}`;
const SCRIPT = ['a', 'a', 'b'].map((payload) => [{ type: 'typed', payload }, 4]);

const { project, write } = createReduxApp();
const loop = (body) => `while (true) { ${body} }`;

function migrate(body) {
  const folder = write({
    'sagas.js': `${HEADER}\nexport function* root() { ${body} }`,
    'world.js': WORLD,
    'wiring.js': 'export {};',
  });
  const before = bundle(folder, STORE);
  const result = migrateFromSaga({ files: [join(folder, 'sagas.js')], project });
  writeFileSync(join(folder, 'wiring.js'), result.wiring);
  applyDeletions(result.deletions);
  return { ...result, before, after: bundle(folder, STORE) };
}

test.each([
  [
    'a loop that takes every action misses its own',
    loop("yield take('*'); yield put({ type: 'seen' });"),
  ],
  [
    'a loop with a predicate misses its own action',
    loop("yield take((action) => action.payload); yield put(typed('again'));"),
  ],
  [
    'a loop misses its own action from a creator',
    loop("yield take(typed.match); yield put(typed('again'));"),
  ],
  [
    'a loop misses its own action from a plain function',
    loop("yield take(TYPED); yield put(retype('again'));"),
  ],
  [
    'a var keeps its value between turns',
    loop('const { payload } = yield take(typed); var last; note(last); last = payload;'),
  ],
  [
    'a pattern that changes is read at each turn',
    loop("yield take(next); next = 'other'; note(next);"),
  ],
  [
    'a cancelled saga does not reach the catch of a later try',
    `yield takeLatest(typed, function* ({ payload }) {
      const text = yield call(request, payload);
      try { yield put(JSON.parse(text)); } catch { note(text); }
    });`,
  ],
  [
    'a saga can answer its own action many times in a row',
    `yield takeLatest(typed, function* ({ payload }) {
      if (payload.length < 40) yield put(typed(payload + '.'));
    });`,
  ],
])('%s', async (_name, body) => {
  const { refused, converted, before, after } = migrate(body);
  expect([refused.length, converted.length]).toEqual([0, 1]);
  expect(await play(after().start, SCRIPT)).toEqual(await play(before().start, SCRIPT));
});

test('a loop that puts another action is still a trigger on its own action', () => {
  const { written } = migrate(loop("yield take(typed); yield put({ type: 'seen' });"));
  expect(written[0].content).toContain('on: typed');
});
