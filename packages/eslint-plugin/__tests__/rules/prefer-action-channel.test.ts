import { invalid, testRule } from '../rule-tester.ts';

const loop = 'for (const listener of listeners) listener(text)';

testRule('prefer-action-channel', {
  valid: [
    "runtime.registerAction(t.id, 'show', (text) => show(text))",
    "runtime.registerAction(t.id, 'show', show); runtime.registerAction()",
    `runtime.registerAction(t.id, 'show', (text) => { if (text) { ${loop} } })`,
    `runtime.registerAction(t.id, name, (text) => { ${loop} })`,
    `runtime.subscribeAction(t.id, 'show', (text) => { ${loop} })`,
  ],
  invalid: [`(text) => { ${loop} }`, `function (text) { log(); ${loop} } as Fn`].map((handler) =>
    invalid(`«runtime.registerAction(t.id, 'show', ${handler})»`, [
      { messageId: 'preferChannel', data: { name: 'show' } },
    ]),
  ),
});
