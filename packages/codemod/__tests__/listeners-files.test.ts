import { chmodSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { migrateFromListenerMiddleware } from '@triggery/codemod';
import { runCodemodCli } from '@triggery/codemod/internal';
import { Project, ts } from 'ts-morph';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { createLightProject, createSandbox, read, snapshot } from './support/sandbox.ts';

vi.setConfig({ testTimeout: 60_000 });
afterEach(() => vi.restoreAllMocks());

const SOURCE = `import { createAction } from '@reduxjs/toolkit';
import { startListening } from './middleware';

const opened = createAction('café/opened');

startListening({
  actionCreator: opened,
  effect: (action, api) => {
    if (api.getState().ready) {
      api.dispatch({ type: 'déjà vu', payload: action });
    }
  },
});
startListening({ type: '404', effect: () => import('./missing') });
startListening({ type: 'extra', effect: (_action, api) => api.extra });
`;

const sandbox = createSandbox();
const project = createLightProject();

function setUp(content = SOURCE, others = {}, name = 'listeners.ts') {
  const folder = sandbox.write({ [name]: content, ...others });
  const file = join(folder, name);
  const migrate = (options) => migrateFromListenerMiddleware({ file, project, ...options });
  return { folder, file, migrate };
}
const contentOf = (...source) => setUp(...source).migrate().migrated[0].triggerFileContent;

describe('the style of the source file', () => {
  const tabs = (text) => text.replace(/^ +/gm, (spaces) => '\t'.repeat(spaces.length / 2));
  test.each([
    ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['tabs', tabs],
    ['double quotes', (text) => text.replaceAll("'", '"')],
    ['no semicolons', (text) => text.replace(/;$/gm, '')],
  ])('%s is followed', (_style, restyle) => {
    expect(contentOf(restyle(SOURCE))).toBe(restyle(contentOf(SOURCE)));
  });

  test('a BOM is kept, and accents and no final newline make no difference', () => {
    const marked = `\uFEFF${SOURCE.trimEnd()}`;
    const { file, migrate } = setUp(marked);
    const [first] = migrate().migrated;
    expect(first.eventName).toBe('café/opened');
    expect(read(first.triggerFilePath)).toBe(`\uFEFF${contentOf(SOURCE)}`);
    expect(read(file)).toBe(marked);
  });

  test('JavaScript gives JavaScript', () => {
    const { migrated, wiring } = setUp(SOURCE, {}, 'listeners.js').migrate();
    expect(migrated[0].triggerFilePath).toMatch(/opened\.trigger\.js$/);
    expect(migrated[0].triggerFileContent).toContain('bindRedux();');
    expect(wiring).toContain('connectTriggers(_store) {');
  });
});

describe('nothing changes', () => {
  const taken = { 'on-404.trigger.ts': 'mine' };
  test.each([
    ['UTF-16', [Buffer.from(`\uFEFF${SOURCE}`, 'utf16le')], /UTF-16/],
    ['Latin-1', [Buffer.from(SOURCE, 'latin1')], /listeners\.ts:4: .*Latin-1/],
    ['a syntax error', [`${SOURCE}}`], /syntax error/],
    ['CommonJS', [SOURCE, {}, 'listeners.cjs'], /CommonJS/],
    ['a second target that exists', [SOURCE, taken], /on-404\.trigger\.ts: .*already exists/],
    ['a source named as its trigger', [SOURCE, {}, 'opened.trigger.ts'], /this very file/],
  ])('for %s', (_case, source, message) => {
    const { folder, migrate } = setUp(...source);
    const before = snapshot(folder);
    expect(() => migrate()).toThrow(message);
    expect(snapshot(folder)).toEqual(before);
  });

  test('for a read-only target, which force replaces only once it is writable', () => {
    const { folder, migrate } = setUp(SOURCE, taken);
    const target = join(folder, 'on-404.trigger.ts');
    const before = snapshot(folder);
    chmodSync(target, 0o444);
    expect(() => migrate({ force: true })).toThrow(/read-only/);
    expect(snapshot(folder)).toEqual(before);
    chmodSync(target, 0o644);
    migrate({ force: true });
    expect(read(target)).toContain("on: '404'");
  });

  test('in a dry run, which gives the same result', () => {
    const { folder, migrate } = setUp();
    const dry = migrate({ dryRun: true });
    expect(readdirSync(folder)).toEqual(['listeners.ts']);
    expect(migrate()).toEqual(dry);
    expect(() => migrate()).toThrow(/already exists/);
  });

  test('without listeners, or if the file clears them', () => {
    expect(setUp('speech.startListening();').migrate()).toMatchObject({
      migrated: [],
      skipped: [],
    });
    const { migrated, skipped } = setUp(`${SOURCE}middleware.clearListeners();`).migrate();
    expect(migrated).toEqual([]);
    expect(skipped[0].reason).toMatch(/^Line 16 clears listeners/);
  });
});

test('paths are corrected for another folder', () => {
  const { folder, migrate } = setUp();
  const { migrated, wiring } = migrate({ outDir: join(folder, 'a b') });
  expect(migrated[1].triggerFileContent).toContain("return import('../missing');");
  expect(wiring).toContain("import { openedTrigger } from './a b/opened.trigger';");
});

test('an effect with JSX gets a file that can hold it, and React where that is needed', () => {
  const source = `import React from 'react';
    startListening({ type: 'saved', effect: () => toast(<b>Saved</b>) });`;
  const [saved] = setUp(source, {}, 'listeners.jsx').migrate({
    project: createLightProject({ jsx: ts.JsxEmit.React }),
  }).migrated;
  expect(saved.triggerFilePath).toMatch(/saved\.trigger\.jsx$/);
  expect(saved.triggerFileContent).toContain("import React from 'react';");
});

test('a file that also makes the store lends its types, and only its types', () => {
  const source = `export type State = { count: number };
    declare function startListening(options: {
      type: string;
      effect(action: unknown, api: { getState(): State }): unknown;
    }): void;
    startListening({ type: 'tick', effect: (_action, api) => api.getState().count });`;
  expect(contentOf(source)).toContain("import type { State } from './listeners';");
});

test('an action that cannot be resolved is named after its creator, and listened to by it', () => {
  const memory = new Project({ useInMemoryFileSystem: true });
  memory.createSourceFile(
    '/listeners.ts',
    `import { userLoggedIn, TYPE } from './elsewhere';
    listeners.startListening({ actionCreator: userLoggedIn, effect: () => console.log('in') });
    listeners.startListening({ type: TYPE, effect: (action) => console.log(action.payload.id) });`,
  );
  const { migrated, wiring } = migrateFromListenerMiddleware({
    file: '/listeners.ts',
    project: memory,
  });
  expect(migrated.map(({ eventName }) => eventName)).toEqual(['user-logged-in', 'type']);
  const content = memory.getFileSystem().readFileSync('/user-logged-in.trigger.ts');
  expect(content).toContain("id: 'user-logged-in'");
  expect(content).toContain('on: userLoggedIn,');
  expect(wiring).toContain('userLoggedInTrigger,');
});

describe('the command', () => {
  async function run(...argv) {
    let output = '';
    for (const stream of [process.stdout, process.stderr]) {
      vi.spyOn(stream, 'write').mockImplementation((text) => Boolean((output += text)));
    }
    const code = await runCodemodCli(['migrate-from-listener-middleware', ...argv]);
    return { code, output };
  }
  const config = { 'tsconfig.json': '{ "compilerOptions": { "lib": ["es2020"] } }' };

  test('lists what it migrated and left, the wiring and what to delete', async () => {
    const { folder, file } = setUp(SOURCE, config);
    const { code, output } = await run(file);
    expect(code).toBe(0);
    expect(output).toContain(`Migrated 2 listener(s) from ${file}:`);
    expect(output).toContain(`• café/opened → ${join(folder, 'opened.trigger.ts')}`);
    expect(output).toContain(`${file}:15: This use of extra`);
    expect(output).toContain('bindRedux().connect({');
    expect(output).toMatch(/listeners\.ts {2}4, 6-14\n/);
  });

  test('gives several files one wiring, and each trigger its own name', async () => {
    const { folder, file } = setUp(SOURCE, {
      ...config,
      'more/listeners.ts': SOURCE,
      'none.ts': '',
    });
    const { output } = await run(file, join(folder, 'more/listeners.ts'), join(folder, 'none.ts'));
    expect(output.match(/^Migrated 2 /gm)).toHaveLength(2);
    expect(output.match(/\.connect\(/g)).toHaveLength(1);
    expect(output).toContain("import { opened2Trigger } from './more/opened-2.trigger';");
  });

  test('prints a diff in a dry run', async () => {
    const { folder, file } = setUp(SOURCE, config);
    const { output } = await run('--dry-run', file);
    expect(output).toMatch(/^--- \/dev\/null[^]*^\+export const openedTrigger/m);
    expect(readdirSync(folder)).toHaveLength(2);
  });

  test('needs a file', async () => {
    expect(await run()).toEqual({ code: 1, output: 'Error: Missing source file argument\n' });
  });
});

test('without semicolons, a dropped statement does not join those around it', () => {
  const source = `startListening({ type: 'a', effect(_, api) {
    const all = Array
    const { dispatch } = api
    ;[1].forEach((n) => dispatch({ type: all(n).join() }))
  } })`;
  expect(contentOf(source, {}, 'listeners.js')).toMatch(/const all = Array\s+;\[1\]/);
});
