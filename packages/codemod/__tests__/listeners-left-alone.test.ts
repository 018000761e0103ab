import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { migrateFromListenerMiddleware } from '@triggery/codemod';
import { beforeAll, expect, test } from 'vitest';
import { createReduxApp } from './support/redux-app.ts';

const HEADER = `import { addListener, createAction, isAllOf, isAnyOf, TaskAbortError } from '@reduxjs/toolkit';
import { added, loadUser, noted, pinged, removed, tagged, typed, userLoggedIn, userLoggedOut } from './actions.ts';
import { startAppListening, startAppListening as listen } from './store.ts';
let shared = 0; const client = connect(); const bump = () => shared++; class Box {}
const options = { type: 'a', effect() {} }; export let total = 0;
function connect() { return {}; } function marked() {} marked.flag = true;
function warn() {} const ask = () => {}; const rows = [{ hits: 0 }];
export function leave() { removeEventListener('online', warn); removeEventListener('online', ask); }
export default function counted() { return [shared, client, Box, marked, rows.map((row) => row.hits)]; }`;

const on = (selection, body = '') =>
  `startAppListening({ ${selection}, effect: async (action, api) => { ${body} } });`;
const doing = (body) => on('actionCreator: typed', body);
const latest = (body) => doing(`api.cancelActiveListeners(); ${body}`);

const cases = [
  [doing('void api.take(added.match);'), /take may outlive/],
  [doing('await Promise.race([api.take(added.match), api.delay(5)]);'), /take may outlive.*race/],
  [doing('const { fork } = api; fork(bump);'), /task of this fork is not an inline function/],
  [doing('api.fork((task) => noted(task));'), /whole listener API/],
  [doing('api.unsubscribe({ cancelActive: true });'), /unsubscribe has no.*disable/],
  [doing('api.cancel();'), /cancel has no.*Return/],
  [doing('void api.extra;'), /extra has no.*condition/],
  [doing('api.toString();'), /toString has no.*by hand/],
  [doing('if (action.payload) api.cancelActiveListeners();'), /first statement/],
  [doing('console.log(api);'), /whole listener API/],
  [doing('const { ...rest } = api; rest.cancel();'), /cannot be followed/],
  [doing("api.signal.addEventListener('abort', console.log);"), /signal may outlive/],
  [doing("void fetch('/', { signal: api.signal });"), /signal may outlive/],
  [doing("await Promise.race([fetch('/', { signal: api.signal })]);"), /signal may outlive/],
  [doing('void api.delay(5).then(console.log);'), /delay may outlive/],
  [doing('void (async () => await api.delay(5))();'), /delay may outlive/],
  [latest('try { await api.delay(5); } catch (error) { noted(error); }'), /AbortError/],
  [latest('await api.delay(5).catch((error) => error instanceof TaskAbortError);'), /AbortError/],
  [doing('shared++;'), /"shared" is not exported.*Export it/],
  [doing('noted(client);'), /"client" is not exported/],
  [doing('noted(new Box());'), /"Box" is not exported/],
  [doing('noted(marked.flag);'), /"marked" is not exported/],
  [doing("addEventListener('online', warn);"), /"warn" is not exported/],
  [doing("addEventListener('online', ask);"), /"ask" is not exported/],
  [doing('for (const row of rows) row.hits++;'), /"rows" is not exported/],
  [doing("eval('action');"), /"eval"/],
  [doing('noted(import.meta.url);'), /--out-dir/],
  [doing('await import(action.payload);'), /computed import path/],
  ['listen({ type: "a", effect() { noted(arguments); } });', /"arguments"/],
  ['listen({ type: "a", effect: (...all) => void all });', /\(action, api\)/],
  ['listen({ type: "a", effect: function self() { noted(self); } });', /"self" belongs to a/],
  ['listen({ type: "a", effect: noted });', /not a plain function of this file/],
  [doing('Object.assign(options, action);'), /"options" is not exported/],
  [latest('await api.delay(5).catch((error) => noted(error));'), /AbortError/],
  [
    'listen({ type: "a", effect: bump }); listen.stop({ type: "a", effect: bump });',
    /may remove the listener/,
  ],
  [
    'function debug(startListening) { startListening({ type: "a", effect() {} }); } if (total) debug(listen);',
    /added at run time/,
  ],
  [doing('total += 1;'), /cannot assign to "total"/],
  ['startAppListening(options);', /options cannot be read/],
  ['listen({ ...options, type: "b", effect() {} });', /options cannot be read/],
  [`const stop = ${doing('')}`, /unsubscribe function is kept.*disable\(\)/],
  [`if (Math.random()) ${doing('')}`, /added at run time/],
  [`function later() { ${doing('')} }`, /added at run time/],
  ['addListener({ type: "a", effect() {} }).type;', /added at run time/],
  [
    `function setUp(startAppListening: typeof listen, id: 1) { ${doing('noted(id);')} }`,
    /"id" belongs/,
  ],
];

const { root, project } = createReduxApp(join(import.meta.dirname, 'listeners/shop'));
const outDir = join(root, 'triggers');
const firstLine = HEADER.split('\n').length + 1;
let result;

beforeAll(() => {
  const file = join(root, 'left.ts');
  writeFileSync(file, [HEADER, ...cases.map(([code]) => code)].join('\n'));
  result = migrateFromListenerMiddleware({ file, outDir, project });
}, 120_000);

test.each(cases.map((row, index) => [...row, firstLine + index]))('%s', (_code, reason, line) => {
  expect(result.skipped).toContainEqual({ line, reason: expect.stringMatching(reason) });
});

test('nothing is written when every listener is left', () => {
  expect(result).toMatchObject({ migrated: [], wiring: '' });
  expect(result.skipped).toHaveLength(cases.length);
  expect(existsSync(outDir)).toBe(false);
});
