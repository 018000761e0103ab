import type { Runtime, StoreSource, Trigger } from '@triggery/core';

/** What the suite keeps in the store under test. */
export interface ContractState {
  readonly count: number;
  readonly label: string;
}

export interface ContractSchema {
  events: { read: void; pass: void };
  conditions: { count: number };
}

interface Host {
  unmount(): unknown;
}

export interface ConditionAdapterSetup<Store> {
  readonly name: string;
  /** The test runner's. */
  readonly describe: (title: string, define: () => void) => unknown;
  /** The test runner's. */
  readonly it: (title: string, test: () => Promise<void>) => unknown;
  createStore(initial: ContractState): Store;
  /** Replaces the state. If it returns a promise, that is awaited. */
  setState(store: Store, next: ContractState): unknown;
  /** Calls the adapter's hook. */
  useAdapter(
    trigger: Trigger<ContractSchema>,
    name: 'count',
    store: Store,
    selector: (state: ContractState) => number,
  ): void;
  /** Mounts a component that calls `render` each time it renders, under a provider of `runtime`. */
  mount(runtime: Runtime, render: () => void): Host | Promise<Host>;
  /** Runs a change and waits for the renders it causes, as React's `act` does. */
  readonly act?: (change: () => Promise<void>) => unknown;
  /** Makes the adapter's source, if it has one. */
  readonly createSource?: <Value>(
    store: Store,
    selector: (state: ContractState) => Value,
    options?: { equals(previous: Value, next: Value): boolean },
  ) => StoreSource<Value>;
}
