// @vitest-environment happy-dom
import { useJotaiCondition } from '@triggery/jotai';
import { fromAtom } from '@triggery/jotai/source';
import { atom, createStore } from 'jotai/vanilla';
import { expect, it } from 'vitest';
import {
  describeStoreAdapter,
  mountReader,
} from '../../testing/__tests__/adapters/store-adapter.tsx';

const stateAtom = atom({ count: 0, label: '' });
const derivedAtom = atom((get) => ({ ...get(stateAtom) }));

describeStoreAdapter({
  name: 'jotai',
  createStore(initial) {
    const store = createStore();
    store.set(stateAtom, initial);
    return store;
  },
  setState: (store, next) => store.set(stateAtom, next),
  useAdapter: (trigger, name, store, selector) =>
    useJotaiCondition(trigger, name, store, derivedAtom, selector),
  createSource: (store, selector, options) => fromAtom(store, derivedAtom, selector, options),
});

it('mounts the atom for a subscription only, and emits what its onMount sets', async () => {
  const store = createStore();
  const count = atom(1);
  count.onMount = (set) => set(2);
  const read = await mountReader((trigger) => useJotaiCondition(trigger, 'count', store, count));
  expect(read()).toBe(1);

  const values: number[] = [];
  fromAtom(store, count).subscribe((value) => values.push(value));

  expect(values).toEqual([2]);
});
