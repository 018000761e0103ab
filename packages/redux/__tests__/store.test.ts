// @vitest-environment happy-dom
import { useReduxCondition } from '@triggery/redux';
import { fromStore } from '@triggery/redux/source';
import { legacy_createStore as createStore } from 'redux';
import { expect, it } from 'vitest';
import {
  describeStoreAdapter,
  mountReader,
} from '../../testing/__tests__/adapters/store-adapter.tsx';

const storeOf = (initial) =>
  createStore((state = initial, action) => (action.type === 'set' ? action.next : state));

describeStoreAdapter({
  name: 'redux',
  createStore: storeOf,
  setState: (store, next) => store.dispatch({ type: 'set', next }),
  useAdapter: useReduxCondition,
  createSource: fromStore,
});

it('gives the whole state without a selector', async () => {
  const store = storeOf(7);
  const read = await mountReader((trigger) => useReduxCondition(trigger, 'count', store));

  expect(read()).toBe(7);
});

it('emits nothing for an action that leaves the state alone, whatever the selector builds', () => {
  const store = storeOf(1);
  const values: unknown[] = [];
  fromStore(store, (count) => ({ count })).subscribe((value) => values.push(value));

  store.dispatch({ type: 'other' });
  store.dispatch({ type: 'set', next: 2 });

  expect(values).toEqual([{ count: 2 }]);
});
