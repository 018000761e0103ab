// @vitest-environment happy-dom
import * as preact from '@preact/signals-core';
import { useSignalCondition } from '@triggery/signals';
import { fromSignal } from '@triggery/signals/source';
import * as alien from 'alien-signals';
import { expect, it, onTestFinished } from 'vitest';
import {
  describeStoreAdapter,
  mountReader,
} from '../../testing/__tests__/adapters/store-adapter.tsx';

describeStoreAdapter({
  name: 'Preact signals',
  createStore: (initial) => preact.signal(initial),
  setState: (signal, next) => (signal.value = next),
  useAdapter: useSignalCondition,
  createSource: fromSignal,
});

describeStoreAdapter({
  name: 'alien-signals',
  createStore: (initial) => alien.signal(initial),
  setState: (signal, next) => signal(next),
  useAdapter: useSignalCondition,
  createSource: (signal, selector, options) =>
    fromSignal(signal, selector, { ...options, effect: alien.effect }),
});

it('tracks nothing when read inside a Preact effect', async () => {
  const count = preact.signal(1);
  const read = await mountReader((trigger) => useSignalCondition(trigger, 'count', count));
  const plain = fromSignal(count);
  const nested = fromSignal(preact.signal(0), (zero) => zero + count.value, {
    effect: preact.effect,
  });
  const values: unknown[] = [];
  onTestFinished(preact.effect(() => void values.push(read(), plain.get(), nested.get())));

  count.value = 2;

  expect(values).toEqual([1, 1, 1]);
});

it('tracks nothing when read inside an alien-signals effect', () => {
  const count = alien.signal(1);
  const { get } = fromSignal(count, undefined, { effect: alien.effect });
  const values: number[] = [];
  onTestFinished(alien.effect(() => void values.push(get())));

  count(2);

  expect(values).toEqual([1]);
  expect(get()).toBe(2);
});

it("passes a selector's error on to the reader", () => {
  const selector = () => {
    throw new Error('bad selector');
  };

  expect(fromSignal(alien.signal(1), selector, { effect: alien.effect }).get).toThrow(
    'bad selector',
  );
});

it('reads the value of a signal that has no peek', () => {
  expect(fromSignal({ value: 3 }).get()).toBe(3);
});

it('asks for effect when it has no other way to watch', () => {
  expect(() => fromSignal(alien.signal(1)).subscribe(() => {})).toThrow('{ effect }');
});
