import { useSourceEvent } from '@triggery/react';
import { useZustandCondition } from '@triggery/zustand';
import { fromStore } from '@triggery/zustand/source';
import { create, createStore } from 'zustand';
import { expectTypeOf, test } from 'vitest';
import { trigger, type Schema } from '../../testing/__tests__/adapters/schema.ts';

const state = create(() => ({ count: 1 }));
const count = createStore<number>(() => 1);

test('the selector takes the state and must return the condition', () => {
  useZustandCondition(trigger, 'count', state, (value) => value.count);
  useZustandCondition(trigger, 'mode', state, (value) => (value.count ? 'on' : 'off'));
  useZustandCondition<{ count: number }, Schema, 'count'>(
    trigger,
    'count',
    state,
    (value) => value.count,
  );
  // @ts-expect-error a string is not a number
  useZustandCondition(trigger, 'count', state, () => 'many');
  // @ts-expect-error no such condition
  useZustandCondition(trigger, 'cuont', count);
});

test('without a selector the state must be the condition', () => {
  useZustandCondition(trigger, 'count', count);
  // @ts-expect-error an object is not a number
  useZustandCondition(trigger, 'count', state);
});

test('a source has the type of what it selects', () => {
  expectTypeOf(fromStore(count).get()).toEqualTypeOf<number>();
  expectTypeOf(fromStore(state, (value) => value.count > 0).get()).toEqualTypeOf<boolean>();
  useSourceEvent(
    trigger,
    'switched',
    fromStore(count, (value) => (value ? 'on' : 'off')),
  );
  useSourceEvent(trigger, 'closed', fromStore(count));
  // @ts-expect-error a number is not a string
  useSourceEvent(trigger, 'typed', fromStore(count));
});
