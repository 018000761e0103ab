import { createStoreSource, type StoreSourceOptions } from '@bundled/store-source';
import type { StoreSource } from '@triggery/core';
import type { Uninferred } from '@triggery/core/internal';
import { captureContext, type SubscribableAtom } from './atom.ts';

/** The selected part of an atom's value, in the Reatom context where this is called. */
export function fromAtom<State, Value = State>(
  atom: SubscribableAtom<State>,
  selector?: (value: State) => Value,
  options?: StoreSourceOptions<Value>,
): StoreSource<Uninferred<Value>> {
  const inContext = captureContext();
  const source = createStoreSource(
    { read: () => atom(), watch: (notify) => atom.subscribe(notify) },
    selector,
    options,
  );
  return {
    get: () => inContext(source.get),
    subscribe: (emit) => inContext(() => source.subscribe(emit)),
  };
}
