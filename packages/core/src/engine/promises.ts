const resolved = Promise.resolve();

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** A promise rather than `queueMicrotask`, which fake timers may hold back. */
export function inMicrotask(task: () => void): void {
  void resolved.then(task);
}
