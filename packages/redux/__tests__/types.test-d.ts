import { configureStore } from '@reduxjs/toolkit';
import { createRuntime } from '@triggery/core';
import { useReduxCondition } from '@triggery/redux';
import { fromStore, triggeryMiddleware } from '@triggery/redux/source';
import { applyMiddleware, legacy_createStore as createStore } from 'redux';
import { expectTypeOf, test } from 'vitest';
import { trigger, type Schema } from '../../testing/__tests__/adapters/schema.ts';

const middleware = triggeryMiddleware(createRuntime());
const reducer = (value: number = 0) => value;
const state = configureStore({
  reducer: { count: reducer },
  middleware: (defaults) => defaults().concat(middleware),
});
const count = createStore(reducer, applyMiddleware(middleware));

test('the selector takes the state and must return the condition', () => {
  useReduxCondition(trigger, 'count', state, (value) => value.count);
  useReduxCondition(trigger, 'mode', state, (value) => (value.count ? 'on' : 'off'));
  useReduxCondition<{ count: number }, Schema, 'count'>(
    trigger,
    'count',
    state,
    (value) => value.count,
  );
  // @ts-expect-error a string is not a number
  useReduxCondition(trigger, 'count', state, () => 'many');
  // @ts-expect-error no such condition
  useReduxCondition(trigger, 'cuont', count);
});

test('without a selector the state must be the condition', () => {
  useReduxCondition(trigger, 'count', count);
  // @ts-expect-error an object is not a number
  useReduxCondition(trigger, 'count', state);
});

test("a source takes its state's type from the store", () => {
  expectTypeOf(fromStore(count).get()).toEqualTypeOf<number>();
  expectTypeOf(fromStore(state).get()).toEqualTypeOf<{ count: number }>();
});
