import { context, peek, STACK } from '@reatom/core';

/** An atom or a computed. */
export type ReatomReadableLike<V> = () => V;

export type SubscribableAtom<V> = ReatomReadableLike<V> & {
  subscribe(listener: () => void): () => void;
};

/**
 * Returns a function that runs tasks untracked, in the Reatom context that is active now.
 * Runs start later, when another context is active, or none after `clearStack()`.
 */
export function captureContext(): <Result>(task: () => Result) => Result {
  const root = STACK.length > 0 ? context() : undefined;
  return (task) => (root ? root.run(task) : peek(task));
}
