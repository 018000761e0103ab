import { useMobxCondition } from '@triggery/mobx';
import { fromObservable } from '@triggery/mobx/source';
import { expectTypeOf, test } from 'vitest';
import { trigger, type Schema } from '../../testing/__tests__/adapters/schema.ts';

test('read must return the condition', () => {
  useMobxCondition<Schema, 'mode'>(trigger, 'mode', () => 'on');
  // @ts-expect-error a string is not a number
  useMobxCondition(trigger, 'count', () => 'many');
});

test('a source has the type of what it reads', () => {
  expectTypeOf(fromObservable(() => Date.now()).get()).toEqualTypeOf<number>();
});
