import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createApp, defineCommand, defineFeature, defineService } from '@triggery/features';

beforeEach(() => void vi.stubEnv('NODE_ENV', 'production'));
afterEach(() => void vi.unstubAllEnvs());

const start = async (...configs) => createApp({ features: configs.map(defineFeature) }).start();

test('in production a command runs and leaves no record', async () => {
  const Double = defineCommand('double');
  const setup = ({ handle }) => handle(Double, (n) => n * 2, { timeout: 1_000 });
  const app = createApp({ features: [defineFeature({ id: 'a', setup })] });
  await app.start();
  expect(await app.run(Double, 2)).toBe(4);
  expect(app.runtime.getInspectorBuffer()).toEqual([]);
});

test.each([
  ['Duplicate feature "a"', () => start({ id: 'a' }, { id: 'a' })],
  ['dependency "b" is missing', () => start({ id: 'a', dependsOn: ['b'] })],
  ['cycle: a → a', () => start({ id: 'a', dependsOn: ['a'] })],
  ['"when" must be synchronous', () => start({ id: 'a', when: async () => false })],
  [
    /No service "kart"\.$/,
    () =>
      start({
        id: 'a',
        setup: ({ provide, get }) => [
          provide(defineService('cart'), 1),
          get(defineService('kart')),
        ],
      }),
  ],
])('production still says %s', (message, act) => expect(act()).rejects.toThrow(message));
