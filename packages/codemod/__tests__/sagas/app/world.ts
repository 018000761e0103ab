// What lies outside the store. Each use of it goes into the test's journal.
export const world = {
  note: (..._entry: unknown[]): void => {},
  listeners: new Set<(reading: number) => void>(),
};

export function toast(text: string): void {
  world.note('toast', text);
}

/** Fails for a request that ends in `!`. */
export function request(what: string, ms = 23): Promise<string> {
  world.note('request', what);
  return new Promise((resolve, reject) =>
    setTimeout(
      () => (what.endsWith('!') ? reject(new Error(`no ${what}`)) : resolve(what.toUpperCase())),
      ms,
    ),
  );
}

export const cache = {
  prefix: 'cached ',
  read(key: string): string {
    return this.prefix + key;
  },
};
