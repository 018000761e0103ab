import type { Trigger, TriggerConfig, TriggerCtx, TriggerHandler } from '@triggery/core';
import { fork } from '@triggery/core/flow';
import { createTestContext } from '@triggery/testing';
import { expectTypeOf, test, vi } from 'vitest';

interface Schema {
  events: { typed: string; closed: void };
  conditions: { user: string; mode: 'on' | 'off' };
  actions: { show: string; confirm: string };
  results: { confirm: boolean };
}

declare const trigger: Trigger<Schema>;
declare const single: Trigger<{ events: { counted: number } }>;
declare const untyped: Trigger;
declare const config: TriggerConfig<Schema>;
declare const narrowed: TriggerHandler<Schema, 'user', 'typed'>;
declare function plain(context: TriggerCtx<Schema>): void;

const event = { name: 'typed', payload: 'hi' } as const;

test('a context is narrowed by what it is given, and fits wider handlers too', () => {
  const context = createTestContext(trigger, {
    event: { name: 'typed', payload: 'hi' },
    conditions: { user: 'ada', mode: 'on' },
    actions: { show: vi.fn(), confirm: (question) => question.length > 0 },
  });
  expectTypeOf(context.event.payload).toEqualTypeOf<string>();
  expectTypeOf(context.conditions.user).toEqualTypeOf<string>();
  narrowed(context);
  plain(context);
  config.handler(context);
  fork(context, ({ actions }) => actions.show?.('hi'));
});

test('a context can be made in the call', () => {
  plain(createTestContext(trigger, { event: { name: 'closed' } }));
  plain(createTestContext(trigger, { event, conditions: { user: 'ada' } }));
  narrowed(createTestContext(trigger, { payload: 'hi', conditions: { user: 'ada' } }));
  createTestContext(single, { payload: 1 });
  createTestContext(untyped, { event, conditions: { any: 1 }, actions: { any: vi.fn() } });
});

test('wrong names and values are refused', () => {
  // @ts-expect-error no such event
  createTestContext(trigger, { event: { name: 'nope' } });
  // @ts-expect-error the payload is a string
  createTestContext(trigger, { event: { name: 'typed', payload: 1 } });
  // @ts-expect-error the payload is missing
  createTestContext(single, {});
  // @ts-expect-error no such condition
  createTestContext(trigger, { event, conditions: { nope: 1 } });
  // @ts-expect-error no such mode
  createTestContext(trigger, { event, conditions: { mode: 'half' } });
  // @ts-expect-error the answer is a boolean
  createTestContext(trigger, { event, actions: { confirm: () => 'yes' } });
  const withoutUser = createTestContext(trigger, { event });
  // @ts-expect-error the handler requires a user
  narrowed(withoutUser);
});
