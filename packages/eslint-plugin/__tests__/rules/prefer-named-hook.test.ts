import { invalid, testRule } from '../rule-tester.ts';

const options = [{ threshold: 1 }];
const prefer = (suggestion: string, generic: string, count: number) => ({
  messageId: 'prefer',
  data: { suggestion, generic, count, threshold: count },
});

testRule('prefer-named-hook', {
  valid: [
    "useEvent(t, 'a'); useEvent(t, 'b'); useEvent(t, 'c'); useEvent(t, name)",
    { code: "useEvent(t, 'todos/add'); useSetCondition(t, 'a', 1); other(t, 'a')", options },
    { code: "import { useEvent } from 'react-use'; useEvent(t, 'a')", options },
  ],
  invalid: [
    invalid(
      `«useEvent(t, 'new-message')»; «useEvent(t, 'chat:left')»;
       «useCondition(t, 'currentUser', get)»; «useAction(t, \`show\`, show)»`,
      [
        prefer('useNewMessageEvent', 'useEvent', 4),
        prefer('useChatLeftEvent', 'useEvent', 4),
        prefer('useCurrentUserCondition', 'useCondition', 4),
        prefer('useShowAction', 'useAction', 4),
      ],
    ),
    invalid(
      "import { useAction as on } from '@triggery/solid'; «on(t, 'use', run)»",
      [prefer('useUseAction', 'useAction', 1)],
      { options },
    ),
  ],
});
