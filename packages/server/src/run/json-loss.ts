export interface Loss {
  readonly path: readonly string[];
  /** Such as `a Map` or `NaN`. */
  readonly what: string;
  readonly storedAs: string;
}

/** Their content is not in their fields. */
const OPAQUE = [Map, Set, WeakMap, WeakSet, Error, RegExp, Promise, ArrayBuffer, Blob];

/** Finds the first part of a value that `JSON.stringify` empties without a word. */
export function findLoss(value: unknown): Loss | undefined {
  if (typeof value === 'number' && !Number.isFinite(value)) {
    return { path: [], what: String(value), storedAs: 'null' };
  }
  if (typeof value !== 'object' || value === null) return undefined;
  if (value instanceof Date && Number.isNaN(value.getTime())) {
    return { path: [], what: 'an invalid Date', storedAs: 'null' };
  }
  if (typeof (value as { toJSON?: unknown }).toJSON === 'function') return undefined;
  const isPlain = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
  const kind = isPlain ? undefined : OPAQUE.find((opaque) => value instanceof opaque);
  if (kind) {
    const storedAs = Object.keys(value).length > 0 ? 'its enumerable fields alone' : '{}';
    return { path: [], what: `${/^[AE]/.test(kind.name) ? 'an' : 'a'} ${kind.name}`, storedAs };
  }
  for (const key of Object.keys(value)) {
    const loss = findLoss((value as Record<string, unknown>)[key]);
    if (loss) return { ...loss, path: [key, ...loss.path] };
  }
  return undefined;
}
