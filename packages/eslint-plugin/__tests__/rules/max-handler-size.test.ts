import { inHandler, invalid, testRule } from '../rule-tester.ts';

const options = [{ max: 1 }];

testRule('max-handler-size', {
  valid: [
    inHandler('', 'step();'.repeat(50)),
    { code: inHandler('', 'if (on) { a(); b(); }'), options },
    {
      code: 'createTrigger({ handler: () => a() }); createTrigger({ handler: imported })',
      options,
    },
    { code: 'other({ handler() { a(); b(); } }); useInlineTrigger()', options },
  ],
  invalid: [
    invalid(`createTrigger({ «handler»() { ${'step();'.repeat(51)} } })`, [
      { messageId: 'tooLarge', data: { count: 51, max: 50 } },
    ]),
    ...[
      'createTrigger().handle(() «=>» { a(); b(); })',
      'useTrigger({ «do»() { a(); b(); } })',
      'createTrigger({ handler }); createTrigger({ handler }); «function handler»() { a(); b(); }',
    ].map((code) =>
      invalid(code, [{ messageId: 'tooLarge', data: { count: 2, max: 1 } }], { options }),
    ),
  ],
});
