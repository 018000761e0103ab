import { createStoreSource, type StoreSourceOptions } from '@bundled/store-source';
import type { StoreSource } from '@triggery/core';
import type { Uninferred } from '@triggery/core/internal';
import type { JotaiAtomLike, SubscribableJotaiStore } from './types.ts';

/** The selected part of an atom's value in a store. Subscribing mounts the atom. */
export function fromAtom<State, Value = State>(
  store: SubscribableJotaiStore,
  atom: JotaiAtomLike<State>,
  selector?: (value: State) => Value,
  options?: StoreSourceOptions<Value>,
): StoreSource<Uninferred<Value>> {
  function watch(notify: () => void): () => void {
    const stop = store.sub(atom, notify);
    // Jotai 2.0 tells a new listener nothing of what `onMount` sets.
    notify();
    return stop;
  }
  return createStoreSource({ read: () => store.get(atom) as State, watch }, selector, options);
}
