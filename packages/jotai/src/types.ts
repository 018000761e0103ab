/** Any readable atom. */
export interface JotaiAtomLike<V> {
  read(...args: never[]): V;
}

/** What `createStore`, `getDefaultStore` and `useStore` return. */
export interface JotaiStoreLike {
  get(atom: JotaiAtomLike<unknown>): unknown;
}

export interface SubscribableJotaiStore extends JotaiStoreLike {
  sub(atom: JotaiAtomLike<unknown>, listener: () => void): () => void;
}
