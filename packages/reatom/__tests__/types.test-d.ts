import { atom, computed } from '@reatom/core';
import { useSourceEvent } from '@triggery/react';
import { useReatomCondition } from '@triggery/reatom';
import { fromAtom } from '@triggery/reatom/source';
import { expectTypeOf, test } from 'vitest';
import { trigger, type Schema } from '../../testing/__tests__/adapters/schema.ts';

const state = atom({ count: 1 });
const count = computed(() => state().count);

test('the selector takes the state and must return the condition', () => {
  useReatomCondition(trigger, 'count', state, (value) => value.count);
  useReatomCondition(trigger, 'mode', state, (value) => (value.count ? 'on' : 'off'));
  useReatomCondition<{ count: number }, Schema, 'count'>(
    trigger,
    'count',
    state,
    (value) => value.count,
  );
  // @ts-expect-error a string is not a number
  useReatomCondition(trigger, 'count', state, () => 'many');
  // @ts-expect-error no such condition
  useReatomCondition(trigger, 'cuont', count);
});

test('without a selector the state must be the condition', () => {
  useReatomCondition(trigger, 'count', count);
  // @ts-expect-error an object is not a number
  useReatomCondition(trigger, 'count', state);
});

test('a source has the type of what it selects', () => {
  expectTypeOf(fromAtom(count).get()).toEqualTypeOf<number>();
  expectTypeOf(fromAtom(state, (value) => value.count > 0).get()).toEqualTypeOf<boolean>();
  useSourceEvent(
    trigger,
    'switched',
    fromAtom(count, (value) => (value ? 'on' : 'off')),
  );
  useSourceEvent(trigger, 'closed', fromAtom(count));
  // @ts-expect-error a number is not a string
  useSourceEvent(trigger, 'typed', fromAtom(count));
});
