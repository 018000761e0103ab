import { createRuntime, createTrigger } from '@triggery/core';
import { explain, formatExplanation } from '@triggery/core/inspect';
import { expect, test, vi } from 'vitest';

function setUp(config) {
  const [onError, handler] = [vi.fn(), vi.fn(() => new Promise(() => {}))];
  const runtime = createRuntime({ onError });
  createTrigger({ id: 'pay', events: ['paid'], handler, ...config }, runtime);
  return { runtime, onError, handler, ask: (payload) => explain(runtime, 'paid', { payload })[0] };
}

test('with a payload, `when` is asked, on the conditions as they are now', () => {
  const { runtime, ask } = setUp({
    conditions: { limit: 10 },
    when: ({ event, conditions, check }) =>
      event.payload <= { ...conditions }.limit && check.is('isOpen', Boolean),
  });
  let isOpen = true;
  runtime.registerCondition('pay', 'isOpen', () => isOpen);

  expect(ask(5)).toEqual({ triggerId: 'pay', willRun: true });
  expect(ask(50)).toEqual({ triggerId: 'pay', willRun: false, reason: 'when' });
  expect(formatExplanation(runtime, 'paid', { payload: 5 })).toMatch(/"pay" will run\.$/);
  isOpen = false;
  expect(formatExplanation(runtime, 'paid', { payload: 5 })).toContain('its when() returns false');
  expect(explain(runtime, 'paid')).toEqual([{ triggerId: 'pay', willRun: true }]);
});

test("the key's own lane decides", () => {
  const { runtime, ask } = setUp({ key: ({ payload }) => payload, concurrency: 'exhaust' });
  runtime.fireSync('paid', 'a');
  expect(ask('a')).toMatchObject({ key: 'a', reason: 'concurrency-exhaust' });
  expect(ask('b')).toEqual({ triggerId: 'pay', willRun: true, key: 'b' });
});

test('it runs no handler, and leaves no record, run id or call of middleware', () => {
  const { runtime, ask, handler } = setUp({ when: ({ meta }) => meta.runId, key: () => 1 });
  const hook = vi.fn();
  runtime.use({ name: 'spy', onFire: hook, onBeforeMatch: hook, onSkip: hook, onRunStart: hook });
  ask(undefined);
  expect([handler.mock.calls, hook.mock.calls, runtime.getInspectorBuffer()]).toEqual([[], [], []]);

  runtime.fireSync('paid');
  expect(handler.mock.calls[0][0].meta.runId).toBe('1');
});

test.each([
  ['when', { when: ({ event }) => event.payload.no }, /no/],
  ['an async when', { when: async () => true }, /must not be async/],
  ['a getter', { when: ({ conditions }) => conditions.broken }, /broken getter/],
  ['key', { key: () => ({}) }, /a string or a number/],
])('an error of %s is in the explanation, and is not reported', (_name, config, message) => {
  const { runtime, ask, onError } = setUp(config);
  runtime.registerCondition('pay', 'broken', () => {
    throw new Error('broken getter');
  });
  expect(ask(undefined)).toMatchObject({
    willRun: false,
    reason: 'errored',
    error: { message: expect.stringMatching(message) },
  });
  expect(onError).not.toHaveBeenCalled();
});

test('an earlier gate spares `when`', () => {
  const when = vi.fn();
  expect(setUp({ required: ['user'], when }).ask(1).reason).toBe('missing-required-condition:user');
  expect(when).not.toHaveBeenCalled();
});

test('a payload in the place of the options is refused', () => {
  expect(() => explain(setUp({}).runtime, 'paid', { sum: 5 })).toThrow('{ payload }');
});
