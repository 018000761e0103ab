import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { migrateFromSaga } from '@triggery/codemod';
import { beforeAll, expect, test } from 'vitest';
import { createReduxApp } from './support/redux-app.ts';

const HEADER = `import { buffers, channel } from 'redux-saga';
import { actionChannel, all, call, cancel, cancelled, cps, debounce, delay, fork, getContext, join, put, race, retry, setContext, take, takeEvery, takeLatest } from 'redux-saga/effects';
import { lost } from '@/aliased/sagas';
import { said } from './actions.ts';
import { insist } from './shared/requests.ts';
import { request, toast } from './world.ts';
let shared = 0; export const peek = () => shared; export let total = 0;
const socket = request('connect'); export const send = () => socket;
const messages = channel(); const table = { insist }; const wrap = (saga) => function* () { yield call(saga); };
const wrapped = wrap(insist); const make = () => put(said(1));
export const effectsFor = (ids) => ids.map((id) => call(request, id)); export const safe = wrap(insist);
const options = { tries: 1 }; Object.assign(options, globalThis.settings);
function* read() { return yield take(messages); }`;

const doing = (body) => `yield takeLatest('go', function* (action) { ${body} });`;

const cases = [
  [doing('yield cps(request);'), /cps has no equivalent.*promise/],
  [doing('yield setContext({ a: 1 });'), /setContext has no equivalent/],
  [doing('yield getContext(action.name);'), /name of this context value/],
  [doing('yield cancel();'), /cannot cancel itself/],
  [doing('put(said(1));'), /put is not yielded/],
  [doing('const effect = delay(1); yield effect;'), /delay is not yielded|effect whose code/],
  [doing('yield call(make);'), /returns an effect/],
  [doing('yield call(wrapped);'), /"wrapped" gives a saga.*by its name/],
  [doing('yield call(lost);'), /"@\/aliased\/sagas" cannot be found.*"paths"/],
  [doing('yield call(table[action.name]);'), /holds a saga|gives a saga/],
  [doing('toast(insist);'), /"insist" is or holds a saga/],
  [doing('toast(function* () { yield delay(1); });'), /generator is used as a value/],
  [doing('yield* action.steps;'), /generator of this yield\* cannot be found/],
  [doing('yield all(action.effects);'), /effects of this all cannot be seen/],
  [doing('yield all(Object.freeze({ a: request(1) }));'), /effects of this all cannot be seen/],
  [
    doing(
      'function* asks() { yield cancelled(); } try { yield delay(1); } finally { yield* asks(); }',
    ),
    /asks cancelled\(\) for the finally block/,
  ],
  [doing('yield all([action.a ? delay(1) : delay(2)]);'), /chooses between effects/],
  [doing('yield race({ now: put(said(1)), later: delay(1) });'), /wins its race at once/],
  [doing('yield race(action.all.map((ms) => delay(ms)));'), /needs its tasks by name/],
  [doing('yield all([fork(insist), delay(1)]); toast(1);'), /would also wait for its forks/],
  [doing('yield fork(insist, yield call(request));'), /yield among these arguments/],
  [
    doing('const task = yield fork(insist); yield cancel(task); yield join(task);'),
    /both joined and cancelled/,
  ],
  [doing('const task = yield fork(insist); toast(task.isCancelled());'), /no isCancelled\(\)/],
  [doing("yield actionChannel('a', buffers.fixed(2));"), /inbox keeps every action/],
  [doing("const inbox = yield actionChannel('a'); toast(inbox);"), /becomes an inbox/],
  [doing('toast(yield take(messages));'), /ends here if the channel closes/],
  [doing('yield* read();'), /would end this saga too/],
  [doing('try { yield delay(1); } finally { if (action.a) return; }'), /cannot jump out/],
  [doing('toast(arguments.length);'), /"arguments"/],
  [doing('shared++;'), /"shared" is not exported.*Export it/],
  [doing('toast(socket);'), /"socket" is not exported/],
  [doing('yield cancel(said.task);'), /reach this task through "said".*promise/],
  [doing('toast(options.tries);'), /"options" is not exported/],
  [doing('yield all(effectsFor([1]));'), /"effectsFor" is or holds a saga or an effect/],
  [doing('yield call(safe);'), /"safe" (is or holds|gives) a saga/],
  [doing('yield retry(3, 5, request, Math.random());'), /works this argument out once/],
  [
    doing('const { socket } = action; yield take(socket);'),
    /"socket" may be a pattern or a channel/,
  ],
  [
    doing('const { name } = action; yield call([console, name]);'),
    /function or the name of a method/,
  ],
  [doing('total++;'), /cannot assign to "total"/],
  ["yield takeEvery('go', insist, Date.now());", /works this argument out once/],
  [
    "yield take('ready'); yield debounce(5, 'go', insist);",
    /debounce starts while another saga runs/,
  ],
];

const { root, project } = createReduxApp(join(import.meta.dirname, 'sagas/app'));
const firstLine = HEADER.split('\n').length + 1;
let result;

function migrate(name, text, options = {}) {
  writeFileSync(join(root, name), text);
  return migrateFromSaga({ files: [join(root, name)], project, dryRun: true, ...options });
}

beforeAll(() => {
  const sagas = cases.map(([code], index) => `export function* watch${index}() { ${code} }`);
  result = migrate('left.js', [HEADER, ...sagas].join('\n'));
}, 120_000);

test.each(cases.map((row, index) => [...row, firstLine + index]))('%s', (_code, reason, line) => {
  expect(result.refused.find((one) => one.line === line)?.reason).toMatch(reason);
});

test('with every watcher refused there is nothing to write, save or delete', () => {
  expect(result).toMatchObject({ converted: [], written: [], deletions: [], wiring: '' });
});

test('a watcher that takes a value from a function around it is refused', () => {
  const { refused } = migrate(
    'factory.js',
    `import { takeEvery } from 'redux-saga/effects';
    export const make = (api) => function* () { yield takeEvery('go', api.load); };`,
  );
  expect(refused[0].reason).toMatch(/factory\.js:2: "api" belongs to a function/);
});

test('a watcher that starts late, or is cancelled, is no trigger of its own', () => {
  const { converted, written } = migrate(
    'late.js',
    `import { cancel, fork, take, takeEvery } from 'redux-saga/effects';
    function* watch() { yield takeEvery('go', console.log); }
    export function* session() {
      yield take('in');
      const task = yield fork(watch);
      yield take('out');
      yield cancel(task);
    }`,
  );
  expect(converted).toMatchObject([{ line: 2, triggerId: 'late-session' }]);
  expect(written[0].content).not.toContain("on: 'go'");
});

const LATE_LIST = /The list at .*\.js:3 may start this watcher late.*by name\.$/;

test.each([
  [
    'after a wait',
    "export function* root() { yield take('in'); yield all([watch].map(fork)); }",
    LATE_LIST,
  ],
  [
    'to be cancelled',
    'const list = [watch]; export function* root() { return [yield all(list.map(fork))]; }',
    LATE_LIST,
  ],
  [
    'by a saga in a late list',
    "function* area() { yield fork(watch); } export function* root() { yield take('in'); yield all([area].map(fork)); }",
    LATE_LIST,
  ],
  [
    'in a race',
    "export function* root() { yield race([all([watch].map(fork)), take('out')]); }",
    LATE_LIST,
  ],
  [
    'if it is added to a list',
    'export function* root() { const list = []; if (self.debug) list.push(watch); yield all(list.map(fork)); }',
    LATE_LIST,
  ],
  [
    'if its list is chosen',
    'export function* root() { yield all((self.debug ? [watch] : []).map(fork)); }',
    LATE_LIST,
  ],
  [
    'after an early return',
    'export function* root() { if (self.isServer) return; yield all([watch].map(fork)); }',
    LATE_LIST,
  ],
  [
    'from a late list of forks',
    "const list = [fork(watch)]; export function* root() { yield take('in'); yield all(list); }",
    LATE_LIST,
  ],
  ['by nothing', '', /nothing is seen to start this watcher with the app/],
])('a watcher that is started %s is not taken to start with the app', (name, rest, reason) => {
  const { converted, refused } = migrate(
    `${name}.js`,
    `import { all, fork, race, take, takeEvery } from 'redux-saga/effects';
    function* watch() { yield takeEvery('go', console.log); }
    ${rest}`,
  );
  expect(converted).toEqual([]);
  expect(refused[0].reason).toMatch(reason);
});

test('a list of watchers at the top level is converted only if it always starts with the app', () => {
  const { converted, refused } = migrate(
    'lists.js',
    `import { all, take, takeEvery } from 'redux-saga/effects';
    const early = [takeEvery('a', console.log)];
    const debug = self.debug ? [takeEvery('b', console.log)] : [];
    const late = [takeEvery('c', console.log)];
    export function* root() { yield all([...early, ...debug]); yield take('in'); yield all(late); }`,
  );
  expect(converted).toMatchObject([{ line: 2 }]);
  expect(refused).toMatchObject([
    { line: 3, reason: expect.stringMatching(/The list at .*:3 may start/) },
    { line: 4, reason: expect.stringMatching(/The list at .*:5 may start/) },
  ]);
});

test('a watcher in another file’s late list is converted without that file, as its refusal says', () => {
  const [boards, session] = ['boards.js', 'after-login.js'].map((name) => join(root, name));
  writeFileSync(
    session,
    `import { all, fork, take } from 'redux-saga/effects';
    import { watch } from './boards.js';
    export function* root() { yield take('in'); yield all([watch].map(fork)); }`,
  );
  const source = `import { takeEvery } from 'redux-saga/effects';
    export function* watch() { yield takeEvery('go', console.log); }`;
  expect(migrate('boards.js', source, { files: [boards, session] }).refused[0].reason).toMatch(
    /after-login\.js:3 .* without the files that start it/,
  );
  expect(migrate('boards.js', source).converted).toHaveLength(1);
});

test('state stays with a refused watcher, and so do the others that share it', () => {
  const source = (last) => `import { cps, takeEvery } from 'redux-saga/effects';
    let count = 0;
    export function* root() {
      yield takeEvery('a', function* () { count++; });
      yield takeEvery('b', function* () { ${last} });
    }`;
  expect(migrate('state.js', source('count--;')).written[0].content).toContain('let count = 0;');
  expect(
    migrate('state2.js', source('yield cps(count--);')).refused.map(({ reason }) => reason),
  ).toEqual([
    expect.stringMatching(/"count" is not exported.*state2\.js:3, which stays/),
    expect.stringMatching(/cps has no equivalent/),
  ]);
});

test('what a yield left untyped stays so, if its real type does not compile', () => {
  const { refused, written } = migrate(
    'loose.ts',
    `import { call, takeEvery } from 'redux-saga/effects';
    import { request } from './world.ts';
    function* count() { const amount: number = yield call(request, 'amount'); return amount; }
    function* name() { const text: string = yield call(request, 'name'); return text; }
    export function* root() { yield takeEvery('a', count); yield takeEvery('b', name); }`,
  );
  expect(refused).toEqual([]);
  expect(written[0].content).toContain("const amount: number = (await request('amount')) as any;");
  expect(written[0].content).toContain("const text: string = await request('name');");
}, 60_000);

test('a saga with loosened types can still race and flush an action channel', () => {
  const { refused, converted } = migrate(
    'loose-inbox.ts',
    `import { actionChannel, call, delay, flush, race, take, takeEvery } from 'redux-saga/effects';
    import { request } from './world.ts';
    function* ask(): Generator<unknown, void, any> {
      const replies = yield actionChannel('reply');
      const amount: number = yield call(request, 'amount');
      const { reply } = yield race({ reply: take(replies), late: delay(amount) });
      console.log(reply, yield flush(replies));
    }
    export function* root() { yield takeEvery('a', ask); }`,
  );
  expect(refused).toEqual([]);
  expect(converted).toHaveLength(1);
}, 60_000);
