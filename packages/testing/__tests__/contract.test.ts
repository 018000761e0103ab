// @vitest-environment happy-dom

import { useCondition } from '@triggery/react';
import { describeConditionAdapter } from '@triggery/testing/contract';
import { useSyncExternalStore } from 'react';
import { expect, it } from 'vitest';
import { reactHost } from './adapters/store-adapter.tsx';

function createStore(state) {
  const listeners = new Set<() => void>();
  return {
    get: () => state,
    set(next) {
      state = next;
      listeners.forEach((listener) => listener());
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}

const sound = {
  ...reactHost,
  name: 'sample',
  createStore,
  setState: (store, next) => store.set(next),
  useAdapter: (trigger, name, store, selector) =>
    useCondition(trigger, name, () => selector(store.get())),
};

/** Runs the contract as a test runner would, and returns the messages of what failed. */
async function failuresOf(changes) {
  const tests: (() => Promise<void>)[] = [];
  describeConditionAdapter({
    ...sound,
    describe: (_title, define) => define(),
    it: (_title, test) => tests.push(test),
    ...changes,
  });
  const failures: string[] = [];
  for (const test of tests) await test().catch((error) => failures.push(error.message));
  return failures;
}

it('passes a sound adapter, with or without act', async () => {
  expect(await failuresOf({})).toEqual([]);
  expect(await failuresOf({ act: undefined })).toEqual([]);
});

it.each([
  [
    'subscribes',
    'renders after a change to be 0, but got 1',
    {
      useAdapter(trigger, name, store, selector) {
        const state = useSyncExternalStore(store.subscribe, store.get);
        useCondition(trigger, name, () => selector(state));
      },
    },
  ],
  [
    'reads while rendering',
    'to be [1,2], but got [1,1]',
    {
      useAdapter(trigger, name, store, selector) {
        const value = selector(store.get());
        useCondition(trigger, name, () => value);
      },
    },
  ],
  [
    'never leaves',
    'after unmount',
    {
      useAdapter: (trigger, name, store, selector) =>
        useCondition(trigger, name, () => selector(store.get())),
      mount: async (runtime, render) => ({
        ...(await reactHost.mount(runtime, render)),
        unmount() {},
      }),
    },
  ],
  [
    'selects from the wrong value',
    'after one read',
    {
      useAdapter: (trigger, name, store, selector) =>
        useCondition(trigger, name, () => selector({ count: store.get().count })),
    },
  ],
  [
    'throws on a read',
    'store is closed',
    {
      useAdapter: (trigger, name) =>
        useCondition(trigger, name, () => {
          throw new Error('store is closed');
        }),
    },
  ],
  [
    'emits on every notification',
    'to be [2,1], but got [1,2,1]',
    {
      createSource: (store, selector) => ({
        get: () => selector(store.get()),
        subscribe: (emit) => store.subscribe(() => emit(selector(store.get()))),
      }),
    },
  ],
])('fails an adapter that %s', async (_fault, message, changes) => {
  expect(await failuresOf(changes)).toContainEqual(expect.stringContaining(message));
});

it('asks for a test runner', () => {
  expect(() => describeConditionAdapter(sound as never)).toThrow('Pass "describe" and "it"');
});
