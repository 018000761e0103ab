import { createRuntime, createTrigger } from '@triggery/core';
import {
  describeConditionAdapter,
  type ConditionAdapterSetup,
  type ContractSchema,
  type ContractState,
} from '@triggery/testing/contract';
import { Activity, Fragment, StrictMode } from 'react';
import { describe, expect, it } from 'vitest';
import { act, createApp } from '../../../react/__tests__/support/render.tsx';

type Adapter<Store> = Omit<ConditionAdapterSetup<Store>, 'describe' | 'it' | 'mount' | 'act'>;

function Host({ render }: { render(): void }) {
  render();
  return null;
}

/** The part of a contract setup that is the same for every React adapter. */
export const reactHost = {
  act,
  async mount(runtime, render) {
    const app = createApp(Fragment, runtime);
    await app.render(<Host render={render} />);
    return app;
  },
} satisfies Partial<ConditionAdapterSetup<unknown>>;

/** A trigger whose `read()` gives the condition as a run sees it. */
export function createReader() {
  const runtime = createRuntime();
  let value: unknown;
  const trigger = createTrigger<ContractSchema>(
    { id: 'reader', events: ['read'], handler: ({ conditions }) => (value = conditions.count) },
    runtime,
  );
  function read() {
    value = 'no run';
    runtime.fireSync('read');
    return value;
  }
  return { runtime, trigger, read };
}

/** Mounts a hook, and returns the function that reads its condition in a synchronous run. */
export async function mountReader(
  useHook: (trigger: ReturnType<typeof createReader>['trigger']) => void,
) {
  const { runtime, trigger, read } = createReader();
  await reactHost.mount(runtime, () => useHook(trigger));
  return read;
}

/** The contract, and what a store adapter must do in React besides. */
export function describeStoreAdapter<Store>(adapter: Adapter<Store>) {
  describeConditionAdapter({ ...adapter, ...reactHost, describe, it });

  function setUp() {
    const { runtime, trigger, read } = createReader();
    const host = (store: Store, selector = (state: ContractState) => state.count) => (
      <Host render={() => adapter.useAdapter(trigger, 'count', store, selector)} />
    );
    return { app: createApp(StrictMode, runtime), host, read };
  }
  const storeOf = (count: number) => adapter.createStore({ count, label: '' });

  describe(`${adapter.name} under StrictMode`, () => {
    it.runIf(Activity)('reads a store that changed while its Activity was hidden', async () => {
      const { app, host, read } = setUp();
      const store = storeOf(1);
      // One element throughout, so that being shown does not render the host again.
      const child = host(store);

      await app.render(<Activity mode="visible">{child}</Activity>);
      expect(read()).toBe(1);
      await app.render(<Activity mode="hidden">{child}</Activity>);
      await act(() => adapter.setState(store, { count: 2, label: '' }));
      expect(read()).toBeUndefined();
      await app.render(<Activity mode="visible">{child}</Activity>);
      expect(read()).toBe(2);
    });

    it('follows a changed store and selector', async () => {
      const { app, host, read } = setUp();
      const second = storeOf(2);

      await app.render(host(storeOf(1)));
      await app.render(host(second));
      expect(read()).toBe(2);
      await app.render(host(second, (state) => state.count * 10));
      expect(read()).toBe(20);
    });
  });
}
