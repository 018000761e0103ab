import { createTrigger, type ConditionGetter } from '@triggery/core';
import type { TriggerConfig, TriggerCtx } from '@triggery/core';
import { createTrigger as build } from '@triggery/core/builder';
import { expectTypeOf, test } from 'vitest';

interface Schema {
  events: { typed: string; closed: void };
  conditions: { user: string };
}

test('`this` in a handler is its config, in every form', () => {
  createTrigger<Schema>({
    id: 'plain',
    events: ['typed'],
    handler() {
      expectTypeOf(this).toEqualTypeOf<TriggerConfig<Schema>>();
    },
  });
  createTrigger<Schema>()({
    id: 'curried',
    events: ['typed'],
    required: ['user'],
    handler({ conditions }) {
      expectTypeOf(this.events).toEqualTypeOf<readonly 'typed'[]>();
      expectTypeOf(conditions.user).toEqualTypeOf<string>();
    },
  });
  createTrigger.forEvents<Schema['events']>()({
    id: 'catalogue',
    events: ['typed'],
    handler() {
      expectTypeOf(this.id).toEqualTypeOf<string>();
    },
  });
  build<Schema>()
    .id('built')
    .events(['typed'])
    .handle(function ({ event }) {
      expectTypeOf(this.events).toEqualTypeOf<readonly 'typed'[]>();
      expectTypeOf(event.payload).toEqualTypeOf<string>();
    });
});

test('a handler can be called without its config', () => {
  const { handler } = {} as TriggerConfig<Schema>;
  handler({} as TriggerCtx<Schema>);
});

test('a condition getter may name its value', () => {
  expectTypeOf<ConditionGetter<number>>().toEqualTypeOf<() => number>();
  expectTypeOf<ConditionGetter>().toEqualTypeOf<() => unknown>();
});
