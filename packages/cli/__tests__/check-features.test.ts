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

test.each([
  [
    'is passed to',
    'function wire(feature)',
    'defineFeature({ setup: (context) => wire(context) });',
  ],
  ['is declared by', 'export function wire(feature: FeatureContext<Config>)', ''],
])("a feature's context is known in a helper that it %s", async (_how, head, caller) => {
  const helper = `import { remind } from './remind'; ${head} {
    feature.condition(remind, 'cart', f); feature.action(remind, 'toast', f); feature.fire('idle');
    feature.on('paid', f);
  } ${caller}`;
  expect(await check({ 'remind.ts': trigger, 'index.ts': helper })).toEqual([
    'index.ts:3 warning unfired-event paid',
  ]);
});
