import type { StoreSource } from '@triggery/core';
import { createStoreSource, type StoreSourceOptions } from '@triggery/core/internal';
import type { JotaiAtomLike, SubscribableJotaiStore } from './types.ts';

/** The selected part of an atom's value in a store. Subscribing mounts the atom. */
export function fromAtom<State, Value = State>(
  store: SubscribableJotaiStore,
  atom: JotaiAtomLike<State>,
  selector?: (value: State) => Value,
  options?: StoreSourceOptions<Value>,
): StoreSource<NoInfer<Value>> {
  return createStoreSource(
    { read: () => store.get(atom) as State, watch: (notify) => store.sub(atom, notify) },
    selector,
    options,
  );
}
