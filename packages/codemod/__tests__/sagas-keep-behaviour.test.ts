import { writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { migrateFromSaga } from '@triggery/codemod';
import fc from 'fast-check';
import { afterEach, beforeAll, expect, test, vi } from 'vitest';
import { findingsIn } from './support/recommended-checks.ts';
import {
  applyDeletions,
  bundle,
  compileErrors,
  createReduxApp,
  play,
} from './support/redux-app.ts';
import { read } from './support/sandbox.ts';

vi.setConfig({ testTimeout: 120_000, hookTimeout: 120_000 });

const fixture = join(import.meta.dirname, 'sagas/app');
const names = ['store.js', 'search.ts', 'session.js', 'device.ts'];
const { root, project } = createReduxApp(fixture);
const bare = createReduxApp(fixture, { hasTriggery: false });
let result, before, after, isSourceUntouched;

beforeAll(() => {
  before = bundle(root, `export * from './store.js';`);
  result = migrateFromSaga({ files: names.map((name) => join(root, name)).reverse(), project });
  isSourceUntouched = names.every((name) => read(root, name) === read(fixture, name));
  writeFileSync(join(root, 'wiring.ts'), result.wiring);
  applyDeletions(result.deletions);
  after = bundle(root, `export * from './store.js'; export * as wiring from './wiring.ts';`);
});
afterEach(() => vi.restoreAllMocks());

const contentOf = (name) => result.written.find(({ path }) => path === join(root, name)).content;

function journalOf(load, script) {
  const app = load();
  return play((record, note) => app.start(record, note, app.wiring), script);
}

test('every watcher is converted, beside a source that stays as it was', () => {
  expect(result.refused).toEqual([]);
  expect(result.converted).toHaveLength(20);
  expect(isSourceUntouched).toBe(true);
  expect(result.written.map(({ path }) => relative(root, path))).toEqual([
    'device.trigger.ts',
    'session.trigger.js',
    'search.trigger.ts',
    'shared/requests.flow.ts',
  ]);
});

test.each([
  'search.trigger.ts',
  'session.trigger.js',
  'device.trigger.ts',
  'shared/requests.flow.ts',
])('%s reads as it was reviewed', (name) =>
  expect(contentOf(name)).toMatchFileSnapshot(`sagas/expected/${name}.txt`),
);

test('the new files compile under strict, and pass our lint rules and triggery check', async () => {
  const paths = [...result.written.map(({ path }) => path), join(root, 'wiring.ts')];
  expect(compileErrors(project, paths)).toBe('');
  expect(await findingsIn(root, paths)).toEqual([]);
});

test('the files are the same before Triggery is installed', () => {
  const { written } = migrateFromSaga({
    files: names.map((name) => join(bare.root, name)).reverse(),
    project: bare.project,
    dryRun: true,
  });
  expect(written.map(({ content }) => content)).toEqual(
    result.written.map(({ content }) => content),
  );
});

const texted = (...types) =>
  types.flatMap((type) => ['tea', 'bad!'].map((text) => ({ type, text })));
const sensed = (reading) => (store) => store.sense(reading);
const SCENES = {
  searches: texted('search/typed', 'suggest', 'hint', 'scroll', 'peek/one'),
  saves: texted('save', 'search/cleared', 'reset'),
  dialogs: [
    { type: 'opened', payload: 'a' },
    { type: 'confirmed', payload: 'yes' },
  ],
  sessions: [
    ...texted('log-in', 'send', 'draft', 'ping', 'lap'),
    { type: 'log-out' },
    { type: 'send', text: 'skip' },
  ],
  syncs: texted('sync', 'stop-sync', 'log-out'),
  devices: [
    ...texted('uploaded', 'connect', 'echo'),
    { type: 'confirmed', payload: 'ok' },
    sensed(1),
    sensed(2),
    sensed(0),
  ],
};

test.each(Object.entries(SCENES))(
  'a real store sees the same actions and side effects at the same times: %s',
  async (_name, steps) => {
    const errors = vi.spyOn(console, 'error').mockImplementation(() => {});
    const everyStep = steps.map((step) => [step, 150]);
    expect((await journalOf(after, everyStep)).actions.length).toBeGreaterThan(steps.length);

    const step = fc.tuple(fc.constantFrom(...steps), fc.constantFrom(0, 1, 6, 16, 40, 100));
    await fc.assert(
      fc.asyncProperty(fc.array(step, { minLength: 4, maxLength: 12 }), async (script) => {
        expect(await journalOf(after, script)).toEqual(await journalOf(before, script));
      }),
      { seed: 17, numRuns: 40, examples: [[everyStep]] },
    );
    // A request that fails after its run was cancelled is reported, where a saga drops the error.
    const reported = errors.mock.calls.map(([, error]) => String(error));
    expect(reported.filter((error) => !/^Error: no .*!$/.test(error))).toEqual([]);
  },
);

test('a burst within one tick loses no message, and a spinner stays on for the newest search', async () => {
  const script = [
    [sensed(1)],
    [sensed(2)],
    [sensed(3), 5],
    ...texted('search/typed', 'send', 'ping').map((action) => [action]),
  ];
  const [ours, theirs] = [await journalOf(after, script), await journalOf(before, script)];
  expect(ours).toEqual(theirs);
  expect(ours.actions.slice(0, 3)).toEqual(
    [1, 2, 3].map((text) => `0 {"type":"said","text":${text}}`),
  );
});
