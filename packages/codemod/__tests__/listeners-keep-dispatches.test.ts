import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { migrateFromListenerMiddleware } from '@triggery/codemod';
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { afterEach, beforeAll, expect, test, vi } from 'vitest';
import { createShop } from './listeners/shop-project.ts';
import { read } from './support/sandbox.ts';

const { root, project, paths } = createShop();
const file = join(root, 'listeners.ts');
const original = read(file);
let result;

beforeAll(() => {
  result = migrateFromListenerMiddleware({ file, outDir: join(root, 'new triggers'), project });
  writeFileSync(join(root, 'wiring.ts'), result.wiring);
}, 120_000);
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

/** Gives a function that loads the modules afresh. */
function bundle(contents) {
  const { outputFiles } = buildSync({
    stdin: { contents: `export * from './store.ts'; ${contents}`, resolveDir: root },
    alias: Object.fromEntries(
      Object.entries(paths).flatMap(([name, [path]]) => (name.includes('*') ? [] : [[name, path]])),
    ),
    bundle: true,
    write: false,
    globalName: 'app',
  });
  return new Function(`${outputFiles[0].text}; return app;`);
}

async function dispatchesOf(app, script) {
  vi.useFakeTimers({ now: 0 });
  const log = [];
  const record = () => (next) => (action) => {
    log.push([Date.now(), action.type, structuredClone(action.payload)]);
    return next(action);
  };
  const store = app.makeStore(app.triggerMiddleware ?? app.listeners.middleware, record);
  app.connectTriggers?.(store);
  for (const [action, pause] of script) {
    store.dispatch(action);
    if (pause) await vi.advanceTimersByTimeAsync(pause);
  }
  await vi.runAllTimersAsync();
  return log;
}

test('each listener gets a file named after its action, and listens to the real types', () => {
  expect(result.skipped).toEqual([]);
  expect(result.migrated.map((one) => [basename(one.triggerFilePath), ...one.eventNames])).toEqual([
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
  ]);
  expect(read(file)).toBe(original);
});

test('a debounced listener reads as a trigger written by hand', () => {
  expect(result.migrated[3].triggerFileContent).toMatchInlineSnapshot(`
    "import { createTrigger } from '@triggery/core';
    import { lookUp, noted } from '../actions.ts';
    import type { RootState } from '../store.ts';

    const PAUSE = 2 * 20;

    export const typedTrigger = createTrigger<{
      events: { 'search/typed': string };
      conditions: { state: RootState };
      actions: { dispatch: object };
    }>()({
      id: 'typed',
      events: ['search/typed'],
      required: ['state'],
      schedule: 'sync',
      concurrency: 'take-latest',
      staleActions: 'allow',
      async handler({ event, sleep, signal, actions, read }) {
        // TODO: give what this reads and does conditions and actions of their own.
        const action = { type: event.name, payload: event.payload };
        await sleep(Math.max(0, PAUSE) || 0);
        const found = await lookUp(action.payload, { signal });
        actions.dispatch?.(noted([found, read('state').cart.items]));
      },
    });
    "
  `);
});

test('the triggers and the wiring compile, with the store joined as the wiring says', () => {
  const usage = `import { makeStore } from './store.ts';
    import { connectTriggers, triggerMiddleware } from './wiring.ts';
    connectTriggers(makeStore(triggerMiddleware));`;
  project.addSourceFileAtPath(join(root, 'wiring.ts'));
  project.createSourceFile(join(root, 'main.ts'), usage);
  const own = project.getSourceFiles().filter((one) => one.getFilePath().startsWith(root));
  const errors = own.flatMap((one) => project.getProgram().getSemanticDiagnostics(one));
  expect(project.formatDiagnosticsWithColorAndContext(errors)).toBe('');
}, 120_000);

test('a real store sees the same dispatches at the same times', async () => {
  const before = bundle(`import './listeners.ts';`);
  const after = bundle(`export * from './wiring.ts';`);
  const logged = [];
  for (const level of ['error', 'warn']) {
    vi.spyOn(console, level).mockImplementation((message) => logged.push(String(message)));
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
  ];
  const step = fc.tuple(fc.constantFrom(...actions), fc.constantFrom(0, 5, 20, 50, 100));
  const everyAction = actions.map((action) => [action, 100]);
  expect((await dispatchesOf(after(), everyAction)).length).toBeGreaterThan(actions.length * 3);

  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 6, maxLength: 20 }), async (script) => {
      expect(await dispatchesOf(after(), script)).toEqual(await dispatchesOf(before(), script));
    }),
    { seed: 4, numRuns: 40, examples: [[everyAction]] },
  );
  // Redux Toolkit reports the originals' cancelled look-ups.
  expect(logged.filter((message) => message !== 'listenerMiddleware/error')).toEqual([]);
}, 120_000);
