import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { migrateListeners } from '@triggery/codemod';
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

const fixture = join(import.meta.dirname, 'listeners/shop');
const names = ['listeners.ts', 'flows.ts'];
const { root, project } = createReduxApp(fixture);
const APP = `export * from './store.ts'; import './main.ts';`;
let result, migrated, before, after, isSourceUntouched;

beforeAll(() => {
  before = bundle(root, APP);
  const files = names.map((name) => join(root, name));
  result = migrateListeners({ files, outDir: join(root, 'new triggers'), project });
  migrated = result.files.flatMap((file) => file.migrated);
  isSourceUntouched = names.every((name) => read(root, name) === read(fixture, name));
  writeFileSync(join(root, 'wiring.ts'), result.wiring);
  applyDeletions(result.deletions);
  after = bundle(root, `${APP} export * from './wiring.ts';`);
});
afterEach(() => vi.restoreAllMocks());

/** Without what Redux Toolkit makes up for each request. */
async function dispatchesOf(load, script) {
  const app = load();
  const own = [app.listeners.middleware, app.triggerMiddleware].filter(Boolean);
  const { actions } = await play((record) => app.makeStore(record, ...own), script);
  const entries = actions
    .filter((entry) => !entry.includes('middlewareRegistered'))
    .map((entry) => entry.replace(/"(requestId|stack)":"[^"]*"/g, ''));
  // A `take` answers in fewer microtasks than a listener's, so it can overtake another effect's await.
  const followsTake = (entry) => entry.includes('checkout/checked');
  return [...entries.filter((entry) => !followsTake(entry)), ...entries.filter(followsTake)];
}

test('each listener gets a file named after its action, and listens to the real types', () => {
  expect(result.files.flatMap(({ skipped }) => skipped)).toEqual([]);
  expect(migrated.map((one) => [basename(one.triggerFilePath), ...one.eventNames])).toEqual([
    ['user-logged-in.trigger.ts', 'auth/loggedIn'],
    ['user-logged-in-2.trigger.ts', 'auth/loggedIn'],
    ['greeted.trigger.ts', 'auth/greeted'],
    ['typed.trigger.ts', 'search/typed'],
    ['shop-typed.trigger.ts', 'search/typed'],
    ['user-logged-out.trigger.ts', 'auth/loggedOut'],
    ['cart-actions-added-or-removed.trigger.ts', 'cart/added', 'cart/removed'],
    [
      'load-user-pending-or-load-user-rejected-or-user-logged-out.trigger.ts',
      'users/load/pending',
      'users/load/rejected',
      'auth/loggedOut',
    ],
    ['load-user-fulfilled.trigger.ts', 'users/load/fulfilled'],
    ['app-reset.trigger.ts', 'app/reset'],
    ['it-s-odd.trigger.ts', "it's */ `odd` $& \n"],
    ['coupon-entered.trigger.ts', 'coupon/entered'],
    ['pinged.trigger.ts', 'pinged'],
    ['removed.trigger.ts', 'cart/removed'],
    ['counted.trigger.ts', 'shelf/counted'],
    ['count-fulfilled.trigger.ts', 'count-fulfilled'],
    ['is-rejected.trigger.ts', 'is-rejected'],
    ['tagged.trigger.ts', 'log/tagged'],
    ['predicate.trigger.ts', 'predicate'],
    ['checkout.trigger.ts', 'checkout'],
    ['poll.trigger.ts', 'poll'],
    ['lapped.trigger.ts', 'lapped'],
    ['stamp.trigger.ts', 'stamp'],
  ]);
  expect(isSourceUntouched).toBe(true);
});

test.each(['typed', 'tagged', 'count-fulfilled', 'checkout', 'poll'])(
  '%s reads as it was reviewed',
  (name) =>
    expect(read(root, `new triggers/${name}.trigger.ts`)).toMatchFileSnapshot(
      `listeners/expected/${name}.trigger.ts.txt`,
    ),
);

test('the triggers and the wiring compile under strict, and pass our lint rules and triggery check', async () => {
  const usage = `import { makeStore } from './store.ts';
    import { triggerMiddleware } from './wiring.ts';
    makeStore(triggerMiddleware);`;
  writeFileSync(join(root, 'usage.ts'), usage);
  const paths = [
    ...migrated.map((one) => one.triggerFilePath),
    join(root, 'wiring.ts'),
    join(root, 'usage.ts'),
  ];
  expect(compileErrors(project, paths)).toBe('');
  expect(await findingsIn(root, paths)).toEqual([]);
});

test('a real store sees the same dispatches at the same times', async () => {
  const logged = [];
  for (const level of ['error', 'warn']) {
    vi.spyOn(console, level).mockImplementation((message, error) =>
      logged.push([message, error?.name].join()),
    );
  }
  const actions = [
    { type: 'auth/loggedIn', payload: { id: 1, name: 'Ann' } },
    { type: 'auth/loggedIn', payload: { id: 2, name: 'Bo' } },
    { type: 'auth/loggedOut' },
    { type: 'search/typed', payload: 'a' },
    { type: 'search/typed', payload: 'ab' },
    { type: 'cart/added', payload: 'tea' },
    { type: 'cart/removed', payload: 0 },
    { type: 'app/reset', payload: 1 },
    { type: 'app/reset', payload: 12 },
    { type: "it's */ `odd` $& \n" },
    { type: 'coupon/entered', payload: { code: 'A', next: { code: 'B' } } },
    { type: 'net/pinged', payload: 2 },
    { type: 'shelf/counted', payload: 'top' },
    { type: 'shelf/counted', payload: '' },
    { type: 'log/tagged', payload: 1, meta: { tag: 'new' } },
    { type: 'checkout' },
    { type: 'poll' },
    { type: 'lapped', payload: 20 },
    { type: 'stamp' },
  ];
  const step = fc.tuple(fc.constantFrom(...actions), fc.constantFrom(0, 5, 20, 50, 100));
  const everyAction = actions.map((action) => [action, 100]);
  expect((await dispatchesOf(after, everyAction)).length).toBeGreaterThan(actions.length * 3);

  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 6, maxLength: 20 }), async (script) => {
      expect(await dispatchesOf(after, script)).toEqual(await dispatchesOf(before, script));
    }),
    { seed: 4, numRuns: 40, examples: [[everyAction]] },
  );
  // Redux Toolkit reports the originals' cancelled look-ups.
  expect(logged.filter((message) => !message.startsWith('listenerMiddleware/error'))).toEqual([]);
});
