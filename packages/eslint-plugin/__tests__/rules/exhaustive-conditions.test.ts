import { invalid, testRule } from '../rule-tester.ts';

const trigger = "const t = createTrigger({ id: 'a', required: ['user'] });";
const marked = trigger.replace("['user']", '«$&»');
const missing = (code: string, ...names: string[]) =>
  invalid(
    code,
    names.map((name) => ({ messageId: 'missing', data: { trigger: 't', name } })),
  );

testRule('exhaustive-conditions', {
  valid: [
    ...[
      "function App() { useCondition(t, 'user', get) }",
      'useCondition(t, name, get)',
      "import { useCondition as use } from '@triggery/vue'; use(t as T, `user`, get)",
      "import { useReduxCondition } from '@triggery/redux'; useReduxCondition(t, 'user', store)",
      "runtime.registerCondition(t.id, 'user', get)",
      "runtime.registerCondition('a', 'user', get)",
      "runtime.mockCondition(t, 'user', null)",
      'const { useUserCondition } = createNamedHooks(t)',
      'export { t }',
      'export default t',
      'useSession(t)',
    ].map((use) => `${trigger} ${use}`),
    `export ${trigger}`,
    "createTrigger({ id: 'a', required: ['user'] })",
    "const { id } = createTrigger({ id: 'a', required: ['user'] })",
    "const t = createTrigger({ required: ['user'], conditions: { user: null } })",
    "const t = createTrigger({ required: ['user'], conditions: defaults })",
    "const t = createTrigger({ required: ['user'], ...shared })",
    'const t = createTrigger({ required: [name, ...others] })',
    "const t = createTrigger().require('user').conditions({ user: null }).handle(run)",
  ],
  invalid: [
    missing(marked, 'user'),
    missing(`${marked} useCondition(other, 'user', get); useCondition()`, 'user'),
    missing(`${marked} useEvent(t, 'user'); t.enable(); type T = typeof t`, 'user'),
    missing(`${marked} function Row({ t }) { useCondition(t, 'user', get) }`, 'user'),
    missing(
      `const t = createTrigger<S>()({ required: «['a', 'b', 'c', 'c'] as const» });
       useCondition(t, 'b', get)`,
      'a',
      'c',
    ),
    missing("const needs = ['a']; const t = createTrigger({ required: «[, ...needs]» })", 'a'),
    missing("const t = createTrigger().require(«'a'»).require(«'b'»).handle(run)", 'a', 'b'),
  ],
});
