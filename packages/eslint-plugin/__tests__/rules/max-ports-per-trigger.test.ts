import { invalid, testRule } from '../rule-tester.ts';

const names = (length: number) => JSON.stringify(Array.from({ length }, (_, i) => `n${i}`));
const over = (messageId: string, count: number, max: number) => ({
  messageId,
  data: { count, max },
});

testRule('max-ports-per-trigger', {
  valid: [
    `createTrigger({ events: ${names(8)}, required: ${names(4)} })`,
    `createTrigger({ required: ${names(8)} })`,
    'createTrigger({ events: imported, required: [...others] })',
    'const events = [...events]; createTrigger({ events })',
  ],
  invalid: [
    invalid(`«createTrigger»({ events: ${names(9)} })`, [over('tooManyEvents', 9, 8)]),
    invalid(`«createTrigger»<S>()({ events: ${names(7)}, required: ${names(6)} })`, [
      over('tooManyTotal', 13, 12),
    ]),
    invalid(`«createTrigger»({ required: ${names(10)}, events: ${names(9)} as const })`, [
      over('tooManyEvents', 9, 8),
      over('tooManyConditions', 10, 8),
      over('tooManyTotal', 19, 12),
    ]),
    invalid(
      `const list = ${names(2)};
       «createTrigger»().events(list).require('a').require(...list).handle(run)`,
      [over('tooManyConditions', 3, 2), over('tooManyTotal', 5, 4)],
      { options: [{ maxConditions: 2, maxTotal: 4 }] },
    ),
  ],
});
