// @vitest-environment happy-dom
import { useZustandCondition } from '@triggery/zustand';
import { fromStore } from '@triggery/zustand/source';
import { expect, it } from 'vitest';
import { create, createStore } from 'zustand';
import {
  describeStoreAdapter,
  mountReader,
} from '../../testing/__tests__/adapters/store-adapter.tsx';

for (const [name, make] of [
  ['a vanilla store', createStore],
  ['a hook store', create],
] as const) {
  describeStoreAdapter({
    name,
    createStore: (initial) => make(() => initial),
    setState: (store, next) => store.setState(next),
    useAdapter: useZustandCondition,
    createSource: fromStore,
  });
}

it('gives the whole state without a selector', async () => {
  const store = createStore(() => 7);
  const read = await mountReader((trigger) => useZustandCondition(trigger, 'count', store));

  expect([read(), fromStore(store).get()]).toEqual([7, 7]);
});

it('emits each value once when a listener changes the store', () => {
  const store = createStore(() => 0);
  const values: number[] = [];
  fromStore(store).subscribe((value) => {
    values.push(value);
    if (value === 1) store.setState(2);
  });

  store.setState(1);
  store.setState(1);

  expect(values).toEqual([1, 2, 1, 2]);
});

it('says where options go when they stand in for the selector', () => {
  expect(() =>
    fromStore(
      createStore(() => 0),
      { equals: Object.is } as never,
    ),
  ).toThrow('pass undefined in its place');
});
