import { readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { migrateFromSaga } from '@triggery/codemod';
import { runCodemodCli } from '@triggery/codemod/internal';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { createLightProject, createSandbox, read, snapshot } from './support/sandbox.ts';

vi.setConfig({ testTimeout: 60_000 });
afterEach(() => vi.restoreAllMocks());

const SOURCE = `// © Café
import { cps, delay, put, race, take, takeEvery, takeLatest } from 'redux-saga/effects';
import { greet } from './parts/greet';

function* open(action) {
  try {
    const { late } = yield race({
      done: take('done'),
      late: delay(5),
    });
    yield greet(\`déjà vu
\${late}\`);
  } finally {
    yield put({ type: 'closed', id: action.id });
  }
  yield put({ type: 'over' });
}

export default function* root() {
  yield takeLatest('opened', open);
  yield takeEvery('old', function* () {
    yield cps(open);
  });
}
`;
const GREET = `import { put } from 'redux-saga/effects';

export function* greet(text) {
  yield put({ type: 'greeted', text });
}
`;

const sandbox = createSandbox();
const project = createLightProject();

function setUp(content = SOURCE, others = {}) {
  const folder = sandbox.write({ 'doors.js': content, 'parts/greet.js': GREET, ...others });
  const file = join(folder, 'doors.js');
  return {
    folder,
    file,
    migrate: (options) => migrateFromSaga({ files: [file], project, ...options }),
  };
}
const contentOf = (source) => setUp(source).migrate({ dryRun: true }).written[0].content;

const tabs = (text) => text.replace(/^ +/gm, (spaces) => '\t'.repeat(spaces.length / 2));
test.each([
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['a BOM', (text) => `\uFEFF${text}`],
  ['tabs', tabs],
  ['double quotes', (text) => text.replaceAll("'", '"')],
  ['no semicolons', (text) => text.replace(/;$/gm, '')],
])('a file with %s leads to one with the same', (_style, restyle) => {
  expect(contentOf(restyle(SOURCE))).toBe(restyle(contentOf(SOURCE)));
});

test("effects are found through a project's own module, and a look-alike is none", () => {
  const source = `import { emit, takeEvery } from './effects';
    import { put } from './cache';
    export function* root() {
      yield takeEvery('a', function* () { yield emit({ type: 'b' }); yield put('key'); });
    }`;
  const { written } = setUp(source, {
    'effects.js': "export { put as emit, takeEvery } from 'redux-saga/effects';",
    'cache.js': 'export async function put(key) {}',
  }).migrate();
  expect(written[0].content).toContain("ctx.dispatch({ type: 'b' }); await put('key');");
});

test('the wiring lists triggers in the order in which the root starts their watchers', () => {
  const source = `import { fork, takeEvery } from 'redux-saga/effects';
    function* late() { yield takeEvery('a', console.warn); }
    function* early() { yield takeEvery('a', console.info); }
    export function* root() { yield fork(early); yield takeEvery('a', console.log); yield fork(late); }`;
  expect(setUp(source).migrate({ dryRun: true }).wiring).toMatch(
    /= \[\s+\w+Info\w+,\s+\w+Log\w+,\s+\w+Warn/,
  );
});

test('a second run gives no id that the first one gave', () => {
  const { folder, migrate } = setUp(SOURCE, {
    'back/doors.js': SOURCE,
    'back/parts/greet.js': GREET,
  });
  const runs = [migrate(), migrate({ files: [join(folder, 'back/doors.js')] })];
  expect(new Set(runs.map(({ converted }) => converted[0].triggerId)).size).toBe(2);
});

test('another folder repeats the layout, and paths are corrected for it', () => {
  const { folder, migrate } = setUp();
  const { written, wiring } = migrate({ outDir: join(folder, 'a b') });
  expect(written.map(({ path }) => relative(folder, path))).toEqual([
    'a b/doors.trigger.js',
    'a b/parts/greet.flow.js',
  ]);
  expect(written[0].content).toContain("import { greet } from './parts/greet.flow';");
  expect(wiring).toContain("from './a b/doors.trigger';");
});

describe('nothing changes', () => {
  test.each([
    ['UTF-16', [Buffer.from(`\uFEFF${SOURCE}`, 'utf16le')], /UTF-16/],
    ['a syntax error', [`${SOURCE}}`], /syntax error/],
    [
      'a sub-saga in Latin-1',
      [SOURCE, { 'parts/greet.js': Buffer.from(`// é\n${GREET}`, 'latin1') }],
      /greet\.js:1: .*Latin-1/,
    ],
    [
      'CommonJS',
      [
        "const { put } = require('redux-saga/effects');\nexports.a = function* () { yield put({}); };",
      ],
      /CommonJS/,
    ],
    [
      'a second target that exists',
      [SOURCE, { 'parts/greet.flow.js': 'mine' }],
      /greet\.flow\.js: .*already exists/,
    ],
  ])('for %s', (_case, source, message) => {
    const { folder, migrate } = setUp(...source);
    const before = snapshot(folder);
    expect(() => migrate()).toThrow(message);
    expect(snapshot(folder)).toEqual(before);
  });

  test('in a dry run, which gives the same result; and only force overwrites', () => {
    const { folder, migrate } = setUp();
    const dry = migrate({ dryRun: true });
    expect(readdirSync(folder)).toEqual(['doors.js', 'parts']);
    expect(migrate()).toEqual(dry);
    expect(() => migrate()).toThrow(/already exists/);
    expect(migrate({ force: true })).toEqual(dry);
    expect(read(folder, 'doors.js')).toBe(SOURCE);
  });
});

describe('the command', () => {
  async function run(...argv) {
    let output = '';
    for (const stream of [process.stdout, process.stderr]) {
      vi.spyOn(stream, 'write').mockImplementation((text) => Boolean((output += text)));
    }
    const code = await runCodemodCli(['migrate-from-saga', ...argv]);
    return { code, output };
  }

  test('ends with what it converted, what it refused and why, and the lines to delete', async () => {
    const { folder, file } = setUp(SOURCE, {
      'jsconfig.json': '{ "compilerOptions": { "lib": ["es2020"] } }',
    });
    const { code, output } = await run(file);
    expect(code).toBe(0);
    expect(output.replaceAll(`${folder}/`, '')).toMatchInlineSnapshot(`
      "Save this wiring as a module beside doors.js, and use it where you make the store:

      import { bindRedux } from '@triggery/redux/source';
      import { doorsOpenTrigger } from './doors.trigger';

      export const triggers = [
        doorsOpenTrigger,
      ];

      // Add triggerMiddleware to the middleware of the store. It serves one store, so a function that
      // makes stores should call connect itself.
      export const { middleware: triggerMiddleware, runtime } = bindRedux().connect({
        triggers,
        // Triggers that start one another without waiting stop with an error at this depth.
        maxCascadeDepth: 200,
      });

      What changes: an error ends one run and reaches the runtime's onError, and what a trigger
      dispatches in answer to another's action comes after that one's next await.

      Wrote 2 file(s):
        doors.trigger.js
        parts/greet.flow.js

      Converted 1 of 2 watcher(s):
        doors.js:20  takeLatest('opened')  → doors-open

      Refused 1:
        doors.js:21  takeEvery('old')
          doors.js:22: cps has no equivalent. Wrap the function in a promise, and yield that.

      Delete these lines, or each watcher will run twice:
        doors.js  20
      "
    `);
  });

  test('names the very code to delete where its line holds more', async () => {
    const source = `import { all, fork, takeEvery } from 'redux-saga/effects';
      export function* root() { yield all([takeEvery('a', console.log), fork(console.log)]); }`;
    const { file } = setUp(source, {
      'jsconfig.json': '{ "compilerOptions": { "lib": ["es2020"] } }',
    });
    expect((await run(file)).output).toContain(
      "doors.js:2  only this: takeEvery('a', console.log),\n",
    );
  });

  test('needs a file', async () => {
    expect(await run()).toEqual({ code: 1, output: 'Error: Missing source file argument\n' });
  });
});
