// @vitest-environment happy-dom
import { createRuntime, createTrigger } from '@triggery/core';
import { mountDevtools } from '@triggery/devtools';
import {
  createApp,
  defineCommand,
  defineFeature,
  defineRegistry,
  defineService,
} from '@triggery/features';
import { expect, test } from 'vitest';
import { openPanel } from './open-panel.ts';

async function openFeatures(options) {
  const app = createApp(options);
  const panel = openPanel(app.runtime, { open: true, app });
  await app.start();
  await panel.click('Features');
  return { app, ...panel };
}

const auth = defineFeature({
  id: 'auth',
  setup: ({ provide }) => provide(defineService('user'), 1),
});
const cart = defineFeature({
  id: 'cart',
  version: '<b>2</b>',
  dependsOn: ['auth'],
  triggers: [createTrigger({ id: 'remind', events: ['idle'], handler() {} })],
  setup({ handle, add }) {
    handle(defineCommand('checkout'), () => {});
    add(defineRegistry('screens'), 'basket', {});
  },
});

test('shows what each feature offers, and follows its state', async () => {
  const lazy = { chess: { load: () => Promise.reject(new Error('offline')) } };
  const { app, texts, text, pass } = await openFeatures({ features: [auth, cart], lazy });
  expect(texts('.feature .badge')).toEqual(['on', 'on', 'off']);
  expect(texts('.feature dd')).toEqual(['user', 'auth', 'remind', 'checkout', 'screens/basket']);
  expect(texts('.feature small')).toEqual(expect.arrayContaining(['<b>2</b>', 'set up in 0.0 ms']));
  expect(text('.tally')).toBe('2 of 3 on');

  await app.disable('auth');
  await expect(app.load('chess')).rejects.toThrow();
  await pass();
  expect(texts('.feature .badge')).toEqual(['off', 'off', 'failed']);
  expect(texts('.feature-reason')).toEqual([
    'disabled',
    'needs "auth"',
    'load failed: Error: offline',
  ]);
});

test('the filter finds a feature by any of its parts', async () => {
  const { type, texts, text } = await openFeatures({ features: [auth, cart] });
  await type('.filter', 'CheckOut');
  expect(texts('.feature b')).toEqual(['cart']);
  await type('.filter', 'nothing');
  expect(text('.empty')).toContain('None matches');
});

test('an app with no features says so', async () => {
  const { text } = await openFeatures({ features: [] });
  expect(text('.empty')).toContain('given none');
});

test('without an app there is no such tab, and anything else is refused', () => {
  expect(openPanel().texts('[role=tab]')).not.toContain('Features');
  expect(() => mountDevtools(createRuntime(), { app: {} })).toThrow('createApp()');
});
