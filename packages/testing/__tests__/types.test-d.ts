import { createTrigger, type RegistrationToken, type Runtime } from '@triggery/core';
import {
  createFakeScheduler,
  createTestRuntime,
  fakeScheduler,
  mockAction,
  mockCondition,
  type FakeScheduler,
  type TestRuntime,
} from '@triggery/testing';
import { expectTypeOf, test } from 'vitest';

interface Schema {
  events: { opened: void };
  conditions: { user: { name: string } | null; online: boolean };
  actions: { show: string; beep: void; confirm: string };
  results: { confirm: boolean };
}

const trigger = createTrigger<Schema>({ id: 'typed', events: ['opened'], handler() {} });
const runtime = createTestRuntime({ triggers: [trigger], runtime: fakeScheduler().runtime });

test('a test runtime is a runtime', () => {
  expectTypeOf(runtime).toEqualTypeOf<TestRuntime>();
  expectTypeOf(runtime).toExtend<Runtime>();
  expectTypeOf(createFakeScheduler()).toEqualTypeOf<FakeScheduler>();
  // @ts-expect-error The virtual clock is the point.
  fakeScheduler({ clock: { now: Date.now, setTimeout: () => 0, clearTimeout() {} } });
});

test('a condition mock is a value of the schema, or a getter of one', () => {
  expectTypeOf(runtime.mockCondition(trigger, 'user', null)).toEqualTypeOf<RegistrationToken>();
  runtime.mockCondition(trigger, 'user', () => ({ name: 'Ada' }));
  runtime.mockCondition<Schema, 'online'>(trigger, 'online', true);
  mockCondition<Schema, 'online'>(runtime, trigger, 'online', () => false);
  // @ts-expect-error A misspelt name.
  runtime.mockCondition(trigger, 'onlin', true);
  // @ts-expect-error Another condition's value.
  runtime.mockCondition(trigger, 'user', true);
  // @ts-expect-error A getter of the wrong type.
  mockCondition(runtime, trigger, 'online', () => 'yes');
});

test('an action mock takes the payload and gives the result', () => {
  runtime.mockAction(trigger, 'show', (text) => void expectTypeOf(text).toEqualTypeOf<string>());
  runtime.mockAction<Schema, 'beep'>(trigger, 'beep', () => {});
  mockAction(runtime, trigger, 'confirm', async () => true);
  // @ts-expect-error A misspelt name.
  runtime.mockAction(trigger, 'shwo', () => {});
  // @ts-expect-error The wrong payload.
  mockAction(runtime, trigger, 'show', (count: number) => void count);
  // @ts-expect-error The wrong result.
  runtime.mockAction(trigger, 'confirm', () => 'yes');
});
