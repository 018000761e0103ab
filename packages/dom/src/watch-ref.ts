export interface Ref<Value> {
  readonly current: Value | null | undefined;
}

const watchersByRef = /* @__PURE__ */ new WeakMap<object, Set<() => void>>();

function interceptWrites(ref: Ref<unknown>): Set<() => void> {
  const watchers = new Set<() => void>();
  let { current } = ref;
  Object.defineProperty(ref, 'current', {
    get: () => current,
    set(next: unknown) {
      current = next;
      watchers.forEach((watcher) => watcher());
    },
  });
  watchersByRef.set(ref, watchers);
  return watchers;
}

function isPlain(ref: Ref<unknown>): boolean {
  const property = Object.getOwnPropertyDescriptor(ref, 'current');
  return Boolean(property?.configurable && property.writable);
}

/**
 * Calls `watcher` when the ref is written to. React tells nobody when a child fills a ref in a
 * render of its own, so `current` is an accessor while watched. A sealed ref cannot be watched.
 */
export function watchRef(ref: Ref<unknown>, watcher: () => void): (() => void) | undefined {
  if (!watchersByRef.has(ref) && !isPlain(ref)) return undefined;
  const watchers = watchersByRef.get(ref) ?? interceptWrites(ref);
  watchers.add(watcher);
  return () => {
    watchers.delete(watcher);
    if (watchers.size > 0) return;
    watchersByRef.delete(ref);
    Object.defineProperty(ref, 'current', { value: ref.current, writable: true });
  };
}
