import { invalid, testRule } from '../rule-tester.ts';

testRule('prefer-builder-trigger', {
  valid: [
    "createTrigger({ id: 'a' })",
    'createTrigger({ required: [] })',
    "createTrigger<S>()({ required: ['user'] })",
    "createTrigger<S>().require('user').handle(run)",
  ],
  invalid: [
    invalid("«createTrigger»<S>({ required: ['user', 'theme'] as const })", [
      { messageId: 'preferBuilder', data: { required: "'user', 'theme'" } },
    ]),
    invalid('«createTrigger»({ required: [name] })', [
      { messageId: 'preferBuilder', data: { required: '…' } },
    ]),
  ],
});
