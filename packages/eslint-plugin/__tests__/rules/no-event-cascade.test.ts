import { invalid, testRule } from '../rule-tester.ts';

const cascade = (code: string, callee = 'useEvent') =>
  invalid(code, [{ messageId: 'cascade', data: { callee } }]);

testRule('no-event-cascade', {
  valid: [
    "const fire = useEvent(t, 'e'); useAction(t, 'a', () => fire())",
    "useAction(t, 'a', useEvent(t, 'e'))",
    "useCondition(t, 'c', () => useEvent(t, 'e'))",
    "import { useEvent } from 'react-use'; useAction(t, 'a', () => useEvent('click'))",
    "import { useAction } from 'convex'; useAction(t, 'a', () => useEvent(t, 'e'))",
  ],
  invalid: [
    cascade("useAction(t, 'a', () => { «useEvent(t, 'e')»() })"),
    cascade("useAction(t, 'a', function (all) { all.forEach(() => «useEvent(t, 'e')») } as Fn)"),
    cascade("import * as T from '@triggery/vue'; T.useAction(t, 'a', () => «T.useEvent(t, 'e')»)"),
    cascade(
      'const hooks = createNamedHooks(t); hooks.useShowAction(() => «hooks.useSentEvent()»)',
      'useSentEvent',
    ),
  ],
});
