/** A list that does not keep its items alive, unless the platform has no `WeakRef`. */
export interface WeakList<Item> {
  /** Returns the function that removes the item. */
  add(item: Item): () => void;
  items(): Item[];
}

export function createWeakList<Item extends object>(): WeakList<Item> {
  const refs = new Set<{ deref(): Item | undefined }>();
  let sweepAt = 64;

  function items(): Item[] {
    const alive: Item[] = [];
    for (const ref of refs) {
      const item = ref.deref();
      if (item) alive.push(item);
      else refs.delete(ref);
    }
    return alive;
  }

  return {
    items,
    add(item) {
      // Sweeping each time the list has doubled keeps adding constant on average.
      if (refs.size > sweepAt) sweepAt = 64 + 2 * items().length;
      const ref = globalThis.WeakRef ? new globalThis.WeakRef(item) : { deref: () => item };
      refs.add(ref);
      return () => refs.delete(ref);
    },
  };
}
