export interface Loss {
  readonly path: readonly string[];
  /** Such as `a Map` or `NaN`. */
  readonly what: string;
  readonly storedAs: string;
}

/** The content of any other kind of object, such as a `Map` or an `Error`, is not in its fields. */
const KEPT_KINDS = new Set(['Object', 'Array', 'Module']);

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
  const kind = Object.prototype.toString.call(value).slice('[object '.length, -1);
  if (!KEPT_KINDS.has(kind)) {
    const storedAs = Object.keys(value).length > 0 ? 'its enumerable fields alone' : '{}';
    return { path: [], what: `${/^[AEIO]/.test(kind) ? 'an' : 'a'} ${kind}`, storedAs };
  }
  for (const key of Object.keys(value)) {
    const loss = findLoss((value as Record<string, unknown>)[key]);
    if (loss) return { ...loss, path: [key, ...loss.path] };
  }
  return undefined;
}
