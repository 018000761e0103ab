// @vitest-environment happy-dom
import { setImmediate as nextTask } from 'node:timers/promises';
import { atom, clearStack, context, effect, STACK } from '@reatom/core';
import { useReatomCondition } from '@triggery/reatom';
import { fromAtom } from '@triggery/reatom/source';
import { expect, it, onTestFinished } from 'vitest';
import {
  describeStoreAdapter,
  mountReader,
} from '../../testing/__tests__/adapters/store-adapter.tsx';

describeStoreAdapter({
  name: 'reatom',
  createStore: (initial) => atom(initial),
  setState: (state, next) => state.set(next),
  useAdapter: useReatomCondition,
  createSource: fromAtom,
});

it('tracks nothing when read inside an effect', async () => {
  const count = atom(1);
  const read = await mountReader((trigger) => useReatomCondition(trigger, 'count', count));
  const { get } = fromAtom(atom(0), (zero) => zero + count());
  const values: unknown[] = [];
  effect(() => values.push(read(), get()));
  await nextTask();

  count.set(2);
  await nextTask();

  expect(values).toEqual([1, 1]);
  expect(read()).toBe(2);
});

it('works after clearStack, in the context where it was made or else in the active one', async () => {
  const frames = [...STACK];
  onTestFinished(() => void STACK.push(...frames));
  const count = atom(0);
  clearStack();
  const request = context.start();
  request.run(() => count.set(1));
  const madeInside = request.run(() => fromAtom(count));
  const madeOutside = fromAtom(count);
  const values: number[] = [];
  const stop = madeInside.subscribe((value) => values.push(value));

  request.run(() => count.set(2));
  await nextTask();
  stop();

  expect([madeInside.get(), request.run(madeOutside.get)]).toEqual([2, 2]);
  expect(values).toEqual([2]);
});
