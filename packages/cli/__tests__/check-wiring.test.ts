import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { check, findingsIn, writeProject } from './support/project.ts';

const chat = `import { createTrigger } from '@triggery/core';
export const chat = createTrigger({
  id: 'chat',
  events: ['new-message'],
  required: ['user'],
  handler({ actions }) { actions.showToast?.(); },
});`;
const unfired = 'chat.ts:4 warning unfired-event new-message';
const missing = 'chat.ts:5 warning missing-condition user';
const unhandled = 'chat.ts:6 warning unhandled-action showToast';
const loose = [unfired, missing, unhandled];
const wiring = `useEvent(chat, 'new-message'); useCondition(chat, 'user', f); useAction(chat, 'showToast', f);`;

const withChat = (code: string, more = {}) =>
  check({ 'chat.ts': chat, 'App.tsx': `import { chat } from './chat'; ${code}`, ...more });

test('a trigger that nothing uses has three loose ends', async () => {
  expect(await withChat('')).toEqual(loose);
});

describe.each([
  [
    unfired,
    [
      `import { useEvent as on } from '@triggery/react'; on(chat, 'new-message')`,
      `import * as T from 'triggery/solid'; T.useSourceEvent(chat, 'new-message', source)`,
      `const { useDomEvent } = require('@triggery/dom'); useDomEvent(chat, 'new-message', window, 'click')`,
      `const { useNewMessageEvent: use } = createNamedHooks(chat); use()`,
      `const hooks = useMemo(() => createNamedHooks(chat), []); hooks.useNewMessageEvent()`,
      `createRuntime().emitter(chat, 'new-message')`,
      `class A { go() { this.bus.fireSync('new-message'); } }`,
      `enum Names { New = 'new-message' } useRuntime().fireAsync(Names.New)`,
      'const N = Object.freeze({ kind: "new" } as const); runtime.fire(`${N["kind"]}-message`)',
      `const usePort = (t, name) => useEvent(t, name); usePort(chat, 'new-message')`,
      `defineFeature({ setup({ fire }) { fire('new-message'); } })`,
      `import { other } from 'a-library'; useEvent(other, 'new-message'); useEvent(other, 'its-own')`,
    ],
  ],
  [
    missing,
    [
      `useZustandCondition(chat, 'user', store, select)`,
      `useSetCondition(chat, 'user', user)`,
      `createNamedHooks(chat).useUserCondition(f)`,
      `import { other } from 'a-library'; createNamedHooks(other).useUserCondition(f)`,
      `runtime.registerCondition(chat.id, 'user', f)`,
      `chat.setCondition('user', user)`,
      `runtime.getTrigger('chat')!.setCondition('user', user)`,
      `async function later() { const m = await import('./chat'); useCondition(m.chat, 'user', f); }`,
    ],
  ],
  [
    unhandled,
    [
      `createNamedHooks(chat).useShowToastAction(f)`,
      `chat.action('showToast').subscribe(f)`,
      `function wire(rt) { rt.subscribeAction('chat', 'showToast', f); }`,
      `defineFeature({ setup: (ctx) => ctx.action(chat, 'showToast', f) })`,
    ],
  ],
])('%s is answered by', (answered, snippets) => {
  test.each(snippets)('%s', async (code) => {
    expect(await withChat(code)).toEqual(loose.filter((finding) => finding !== answered));
  });
});

test.each([
  `import { useEvent, useCondition, useAction } from './own'; ${wiring}`,
  `function App({ chat }) { useEvent = 1; } // ${wiring}`,
  `runtime.registerAction('another', 'showToast', f); useRunning(chat, 'user')`,
  `Swal.fire('Saved!'); map.fire(name); socket.on('new-message', f); program.action(f); a[b]()`,
  `const a = b, b = a, c = { ...c }; a(); c.d(); function loop(t) { loop(t); } loop(chat)`,
])('nothing is answered, or reported, by %s', async (code) => {
  const own =
    'export function useEvent() {} export const useCondition = function () {}, useAction = () => {};';
  expect(await withChat(code, { 'own.ts': own })).toEqual(loose);
});

test("another package's adapter is given the benefit of the doubt", async () => {
  const code = `import { useStoreValue } from 'an-adapter'; useStoreValue(chat, 'user', store)`;
  expect(await withChat(code)).toEqual([unfired, unhandled]);
});

test('an event that nothing hears is reported where it is fired', async () => {
  const code = `${wiring}
    function send(rt: Runtime) { rt.fire(ok ? 'new-message' : 'new-mesage'); }
    createNamedHooks(chat).useChatClosedEvent();
    runtime.on('never', f);`;
  expect(await withChat(code)).toEqual([
    'App.tsx:2 warning unheard-event new-mesage',
    'App.tsx:3 warning unheard-event chat-closed',
    'App.tsx:4 warning unfired-event never',
  ]);
});

test('a dynamic name is unknown, and so is what it might answer', async () => {
  expect(
    await withChat(`let name = 'user'; useCondition(chat, name, f); triggeryMiddleware(r);`),
  ).toEqual([
    'App.tsx:1 unknown dynamic-name',
    'App.tsx:1 unknown dynamic-name',
    unfired.replace('warning', 'unknown'),
    missing.replace('warning', 'unknown'),
    unhandled,
  ]);
});

test('a trigger whose config is partly unknown may hear anything', async () => {
  const code = `createTrigger({ id: makeId(), ...rest() });\nruntime.fire('ping');`;
  const findings = await check({ 'a.ts': code });
  expect(findings).toContain('a.ts:2 unknown unheard-event ping');
  expect(findings.filter((finding) => !finding.includes(' unknown '))).toEqual([]);
});

test('handlers are followed into helpers, in every form', async () => {
  const code = `import { helper } from './helper';
    const shared = { cancelOn: ['stop'] };
    createTrigger<{ actions: { unused: void } }>()({ ...shared, id: 'a', events: ['go'], handler });
    async function handler(ctx) { await ctx.waitFor('answer'); await ctx.call('confirm'); helper(ctx.actions, ctx.fire); }
    createTrigger().id('b').events(['go']).require('x').with({ debounce: 1 }).handle(({ fire, ...rest }) => rest.actions.b?.());
    useInlineTrigger({ on: 'inline', do: ({ fire }) => fire('go') });`;
  const helper = `export function helper(actions, fire) { actions.debounce(1).save?.(); fire('lost'); }`;
  expect(await check({ 'a.ts': code, 'helper.ts': helper })).toEqual([
    'a.ts:2 warning unfired-event stop',
    'a.ts:3 warning unhandled-action unused',
    'a.ts:4 warning unfired-event answer',
    'a.ts:4 warning unhandled-action confirm',
    'a.ts:5 warning missing-condition x',
    'a.ts:5 warning unhandled-action b',
    'a.ts:6 warning unfired-event inline',
    'helper.ts:1 warning unhandled-action save',
    'helper.ts:1 warning unheard-event lost',
  ]);
});

test('an inline value provides its condition unless it is empty', async () => {
  const code = `createTrigger({ id: 'a', required: ['on', 'user', 'other'], conditions: { on: false, user: null } });`;
  expect(await check({ 'a.ts': code })).toEqual([
    'a.ts:1 warning missing-condition user',
    'a.ts:1 warning missing-condition other',
  ]);
});

describe('a trigger is followed', () => {
  // An import that is not followed would count for this namesake's ports too.
  const twin = `createTrigger({ id: 'twin', required: ['user'] });`;
  const onlyTwin = ['twin.ts:1 warning missing-condition user'];

  test('through aliases, barrels, namespaces, defaults and factories', async () => {
    const findings = await check({
      'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
      'tsconfig.app.json':
        '{ /* aliases */ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
      'src/chat.ts': `${chat}\nexport default () => { return chat; };`,
      'src/kit/hooks.ts': `export * from '@triggery/react'; export * from './index';`,
      'src/kit/index.ts': `export * from './hooks.js'; export * as all from './more';`,
      'src/kit/more.ts': `import get from '@/chat'; const t = get(); export { t as chat };`,
      'src/App.tsx': `import { all, useEvent, useCondition, useAction } from '@/kit'; const { chat } = all; ${wiring}`,
      'twin.ts': twin,
    });
    expect(findings).toEqual(onlyTwin);
  });

  test('into a linked package of the workspace', async () => {
    const root = writeProject({
      'lib/package.json': '{ "exports": "./chat.ts" }',
      'lib/chat.ts': chat,
      'app/node_modules/skipped/index.ts': twin,
      'app/App.tsx': `import { chat } from 'lib'; import 'skipped'; ${wiring}`,
      'twin.ts': twin,
    });
    symlinkSync(join(root, 'lib'), join(root, 'app/node_modules/lib'), 'junction');
    expect(await findingsIn(root)).toEqual(onlyTwin);
  });

  test('into and out of .vue files, with their lines', async () => {
    const findings = await check({
      'Chat.vue': `<script lang="tsx">\n${chat}\nconst view = <p />;</script>`,
      'twin.ts': twin,
      'App.vue': `<template>
<!-- <script>runtime.fire('commented')</script> -->
<p><a @click="runtime.fire('new-message')" @keyup="runtime.fire('typo')">😀</a></p>
</template>
<script setup lang="ts" generic="T extends Array<string>">
import { chat } from './Chat.vue'
useCondition(chat, 'user', f); useAction(chat, 'showToast', f)
</script>`,
    });
    expect(findings).toEqual(['App.vue:3 warning unheard-event typo', ...onlyTwin]);
  });
});

test.each([
  ['a helper', `function wire(bus) { bus.on('paid', f); } wire(createRuntime());`],
  ['a field', `class Cart { #bus = createRuntime(); start() { this.#bus.on('paid', f); } }`],
  [
    "a constructor's parameter",
    `class Cart { constructor(private bus: Runtime) {} start() { this.bus.on('paid', f); } }`,
  ],
])('a runtime is followed through %s', async (_route, code) => {
  expect(await check({ 'a.ts': code })).toEqual(['a.ts:1 warning unfired-event paid']);
});

test("a template's callbacks fire events, as props, objects or functions", async () => {
  const component = `<template><Form
    :on-done="() => runtime.fire('done')" :style="{ top: px(1), left: 0 }"
    v-on="{ blur: () => runtime.fire('left'), focus }"
    @reset="function () { runtime.fire('reset') }"
  /></template>`;
  expect(await check({ 'A.vue': component })).toEqual([
    'A.vue:2 warning unheard-event done',
    'A.vue:3 warning unheard-event left',
    'A.vue:4 warning unheard-event reset',
  ]);
});
