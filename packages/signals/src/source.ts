import { createStoreSource, type StoreSourceOptions } from '@bundled/store-source';
import type { StoreSource } from '@triggery/core';
import type { Uninferred } from '@triggery/core/internal';
import { peekSignal, trackSignal, type SignalLike } from './signal.ts';

type Effect = (body: () => void) => () => void;

export interface SignalSourceOptions<Value> extends StoreSourceOptions<Value> {
  /** The library's `effect`, for signals that have no `subscribe` or `peek` of their own. */
  readonly effect?: Effect | undefined;
}

/** An effect that is stopped at once takes the dependencies that an outer one would get. */
function untracked<Result>(effect: Effect, task: () => Result): Result {
  let outcome!: { result: Result } | { error: unknown };
  const stop = effect(() => {
    try {
      outcome = { result: task() };
    } catch (error) {
      outcome = { error };
    }
  });
  stop();
  if ('error' in outcome) throw outcome.error;
  return outcome.result;
}

function watch(signal: SignalLike<unknown>, notify: () => void, effect?: Effect): () => void {
  if (effect) {
    return effect(() => {
      trackSignal(signal);
      untracked(effect, notify);
    });
  }
  if ('subscribe' in signal && typeof signal.subscribe === 'function') {
    return signal.subscribe(notify) as () => void;
  }
  throw new TypeError(
    '[triggery] fromSignal cannot watch a signal that has no subscribe method. ' +
      "Pass its library's effect: fromSignal(signal, selector, { effect }).",
  );
}

/** The selected part of a signal's value. */
export function fromSignal<State, Value = State>(
  signal: SignalLike<State>,
  selector?: (value: State) => Value,
  options?: SignalSourceOptions<Value>,
): StoreSource<Uninferred<Value>> {
  const effect = options?.effect;
  const source = createStoreSource(
    { read: () => peekSignal(signal), watch: (notify) => watch(signal, notify, effect) },
    selector,
    options,
  );
  return effect ? { ...source, get: () => untracked(effect, source.get) } : source;
}
