import type { StoreSource } from '@triggery/core';
import type { Uninferred } from '@triggery/core/internal';

export interface StoreSourceOptions<Value> {
  /** Whether a selected value counts as the one last emitted. By default `Object.is`. */
  readonly equals?: ((previous: Value, next: Value) => boolean) | undefined;
}

/** What an adapter knows about its library's store. */
interface StoreAccess<State> {
  /** Reads without tracking. */
  read(): State;
  /** Calls `notify` whenever the state may have changed. Returns the function that stops it. */
  watch(notify: () => void): () => void;
}

/** A source of the selected value, or of the whole state if there is no selector. */
export function createStoreSource<State, Value = State>(
  { read, watch }: StoreAccess<State>,
  selector: (state: State) => Value = (state) => state as unknown as Value,
  { equals = Object.is }: StoreSourceOptions<Value> = {},
): StoreSource<Value> {
  if (typeof selector !== 'function') {
    throw new TypeError(
      "[triggery] A source's selector must be a function. " +
        'To give options without a selector, pass undefined in its place.',
    );
  }
  return {
    get: () => selector(read()),
    subscribe(emit) {
      let lastState = read();
      let lastValue = selector(lastState);
      return watch(() => {
        const state = read();
        // A selector that builds an object would turn every idle notification into a change.
        if (Object.is(state, lastState)) return;
        lastState = state;
        const value = selector(state);
        if (equals(lastValue, value)) return;
        // Remember first: a listener may change the store again.
        lastValue = value;
        emit(value);
      });
    },
  };
}

/** A store in the shape that Redux and Zustand share. */
interface SubscribableStore<State> {
  getState(): State;
  subscribe(listener: () => void): () => void;
}

/** The selected part of a store's state. */
export function fromStore<State, Value = State>(
  store: SubscribableStore<State>,
  selector?: (state: State) => Value,
  options?: StoreSourceOptions<Value>,
): StoreSource<Uninferred<Value>> {
  return createStoreSource(
    { read: () => store.getState(), watch: (notify) => store.subscribe(notify) },
    selector,
    options,
  );
}
