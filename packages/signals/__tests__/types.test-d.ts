import { signal } from '@preact/signals-core';
import { useSourceEvent } from '@triggery/react';
import { useSignalCondition } from '@triggery/signals';
import { fromSignal } from '@triggery/signals/source';
import * as alien from 'alien-signals';
import { expectTypeOf, test } from 'vitest';
import { trigger, type Schema } from '../../testing/__tests__/adapters/schema.ts';

const state = signal({ count: 1 });
const count = alien.signal(1);

test('the selector takes the state and must return the condition', () => {
  useSignalCondition(trigger, 'count', state, (value) => value.count);
  useSignalCondition(trigger, 'mode', state, (value) => (value.count ? 'on' : 'off'));
  useSignalCondition<{ count: number }, Schema, 'count'>(
    trigger,
    'count',
    state,
    (value) => value.count,
  );
  // @ts-expect-error a string is not a number
  useSignalCondition(trigger, 'count', state, () => 'many');
  // @ts-expect-error no such condition
  useSignalCondition(trigger, 'cuont', count);
});

test('without a selector the state must be the condition', () => {
  useSignalCondition(trigger, 'count', count);
  // @ts-expect-error an object is not a number
  useSignalCondition(trigger, 'count', state);
});

test('a source has the type of what it selects', () => {
  expectTypeOf(fromSignal(count).get()).toEqualTypeOf<number>();
  expectTypeOf(fromSignal(state, (value) => value.count > 0).get()).toEqualTypeOf<boolean>();
  useSourceEvent(
    trigger,
    'switched',
    fromSignal(count, (value) => (value ? 'on' : 'off')),
  );
  useSourceEvent(trigger, 'closed', fromSignal(count));
  // @ts-expect-error a number is not a string
  useSourceEvent(trigger, 'typed', fromSignal(count));
});
