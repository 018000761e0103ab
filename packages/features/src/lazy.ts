import type { Loader } from './types/tokens.ts';

/** A registry item that `resolve` loads. */
export class Lazy<Item> {
  // A private member makes the type nominal, so that an item with a `load` is not taken for one.
  declare private readonly nominal: never;
  declare readonly load: Loader<Item>;
  constructor(load: Loader<Item>) {
    this.load = load;
  }
}

export function lazy<Item>(load: () => PromiseLike<{ readonly default: Item }>): Lazy<Item>;
export function lazy<Item>(load: () => PromiseLike<Item>): Lazy<Item>;
export function lazy<Item>(load: Loader<Item>): Lazy<Item> {
  return new Lazy(load);
}

export async function loadDefault<Value>(load: Loader<Value>): Promise<Value> {
  const loaded = await load();
  return (loaded as { default?: Value } | undefined)?.default ?? (loaded as Value);
}
