import { invalid, testRule } from '../rule-tester.ts';

testRule('prefer-trigger-conditions', {
  valid: [
    ...['() => store.user', '() => getUser()', '() => undefined', 'getUser', '() => {}'].map(
      (getter) => `runtime.registerCondition(t.id, 'user', ${getter})`,
    ),
    "runtime.registerCondition(t.id, 'user', () => { refresh(); return user })",
    'runtime.registerCondition(t.id, name, () => user)',
    "registerCondition(t.id, 'user', () => user); runtime.registerCondition()",
  ],
  invalid: ['() => current', '() => current as User', 'function () { return current }'].map(
    (getter) =>
      invalid(`«runtime.registerCondition(t.id, 'user', ${getter})»`, [
        { messageId: 'preferConditions', data: { name: 'user', binding: 'current' } },
      ]),
  ),
});
