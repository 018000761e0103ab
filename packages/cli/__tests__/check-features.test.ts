import { expect, test } from 'vitest';
import { check } from './support/project.ts';

const trigger = `export const remind = createTrigger({
  id: 'remind', events: ['idle'], required: ['cart'], handler: ({ actions }) => actions.toast() });`;

test("a feature's context wires conditions, actions and events", async () => {
  const feature = `import { remind } from './remind'; export default defineFeature({
    setup({ condition, action, on, fire }) {
      condition(remind, 'cart', f); action(remind, 'toast', f); fire('idle');
      on('paid', f);
    },
    ready: (context) => context.fire('payed'),
  });`;
  expect(await check({ 'remind.ts': trigger, 'index.ts': feature })).toEqual([
    'index.ts:4 warning unfired-event paid',
    'index.ts:6 warning unheard-event payed',
  ]);
});

test('an event that loads a lazy feature is heard, and must be fired', async () => {
  const findings = await check({
    'main.ts': `runtime.fire('open-chess'); runtime.fire('open-help');
      createApp({ lazy: { help: { load, on: ['open-help', 'f1'] }, other: { load } } });
      createApp({ features: [] }); createApp();`,
    'chess/index.ts': `export default defineFeature({ id: 'chess' });`,
    'chess/feature.json': '\uFEFF{ "lazy": { "on": ["open-chess",\n"open-ches"] } }',
    'broken/index.ts': `export default defineFeature({ id: 'broken' });`,
    'broken/feature.json': '{ "lazy": ',
  });
  expect(findings).toEqual([
    'chess/feature.json:2 warning unfired-event open-ches',
    'main.ts:2 warning unfired-event f1',
  ]);
});
