/** Anything that produces values over time: a store, a DOM target, a socket. */
export interface Source<Value> {
  /** Returns the function that unsubscribes. */
  subscribe(emit: (value: Value) => void): () => void;
}

/** A source with a current value. It emits only when that value changes. */
export interface StoreSource<Value> extends Source<Value> {
  /** Reads without tracking. Works detached, as a condition's getter. */
  readonly get: () => Value;
}

/** A source that can feed an event. An event without a payload takes any source. */
export type SourceOf<Payload> = [Payload] extends [void]
  ? { subscribe(emit: (ignored?: unknown) => void): () => void }
  : Source<Payload>;
