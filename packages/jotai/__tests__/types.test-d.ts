import { useSourceEvent } from '@triggery/react';
import { useJotaiCondition } from '@triggery/jotai';
import { fromAtom } from '@triggery/jotai/source';
import { atom, createStore } from 'jotai/vanilla';
import { expectTypeOf, test } from 'vitest';
import { trigger, type Schema } from '../../testing/__tests__/adapters/schema.ts';

const store = createStore();
const state = atom({ count: 1 });
const count = atom((get) => get(state).count);

test('the selector takes the state and must return the condition', () => {
  useJotaiCondition(trigger, 'count', store, state, (value) => value.count);
  useJotaiCondition(trigger, 'mode', store, state, (value) => (value.count ? 'on' : 'off'));
  useJotaiCondition<{ count: number }, Schema, 'count'>(
    trigger,
    'count',
    store,
    state,
    (value) => value.count,
  );
  // @ts-expect-error a string is not a number
  useJotaiCondition(trigger, 'count', store, state, () => 'many');
  // @ts-expect-error no such condition
  useJotaiCondition(trigger, 'cuont', store, count);
});

test('without a selector the state must be the condition', () => {
  useJotaiCondition(trigger, 'count', store, count);
  // @ts-expect-error an object is not a number
  useJotaiCondition(trigger, 'count', store, state);
});

test('a source has the type of what it selects', () => {
  expectTypeOf(fromAtom(store, count).get()).toEqualTypeOf<number>();
  expectTypeOf(fromAtom(store, state, (value) => value.count > 0).get()).toEqualTypeOf<boolean>();
  useSourceEvent(
    trigger,
    'switched',
    fromAtom(store, count, (value) => (value ? 'on' : 'off')),
  );
  useSourceEvent(trigger, 'closed', fromAtom(store, count));
  // @ts-expect-error a number is not a string
  useSourceEvent(trigger, 'typed', fromAtom(store, count));
});
