// Two signatures, so that V comes from the reading one of a signal that can also be written.
type CallableSignal<V> = { (): V; (value: never): unknown };

/** A signal with `peek()` or `value`, as in Preact, or one that is called, as in alien-signals. */
export type SignalLike<V> = { peek(): V } | { readonly value: V } | CallableSignal<V>;

/** Reads so that a running effect depends on the signal. */
export function trackSignal<V>(signal: SignalLike<V>): V {
  if ('value' in signal) return signal.value;
  return typeof signal === 'function' ? signal() : signal.peek();
}

/** Reads without tracking, if the signal has a way to. */
export function peekSignal<V>(signal: SignalLike<V>): V {
  return 'peek' in signal && typeof signal.peek === 'function'
    ? signal.peek()
    : trackSignal(signal);
}
