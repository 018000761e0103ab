import { getHeapStatistics } from 'node:v8';
import type { Limits } from '../types/server.ts';

const MEGABYTE = 1024 * 1024;

const DEFAULT_LIMITS: Required<Limits> = {
  maxBodyBytes: MEGABYTE,
  maxDepth: 100,
  maxOpenStreams: 10_000,
  maxSubscriberLagBytes: MEGABYTE,
  // Requests and jobs each get this much, and a run makes several copies of what it stores.
  maxBytesInHand: Math.floor(getHeapStatistics().heap_size_limit / 32),
};

export function resolveLimits(given: Partial<Limits> = {}): Required<Limits> {
  const limits = { ...DEFAULT_LIMITS };
  for (const [name, value] of Object.entries<number | undefined>(given)) {
    if (!Object.hasOwn(limits, name)) {
      throw new Error(
        `[triggery] There is no limit "${name}". Use ${Object.keys(limits).join(', ')}.`,
      );
    }
    if (value === undefined) continue;
    if (typeof value !== 'number' || !(value > 0)) {
      throw new Error(`[triggery] "limits.${name}" must be a number above 0.`);
    }
    limits[name as keyof Limits] = value;
  }
  if (given.maxBytesInHand === undefined) {
    limits.maxBytesInHand = Math.max(limits.maxBytesInHand, 4 * limits.maxBodyBytes);
  }
  return limits;
}

export function nestsDeeperThan(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels < 1 || Object.values(value).some((child) => nestsDeeperThan(child, levels - 1));
}

function stringify(value: unknown, what: string): string {
  let text: string | undefined;
  try {
    text = JSON.stringify(value);
  } catch (cause) {
    const problem =
      cause instanceof RangeError ? 'it is too large or nests too deeply' : String(cause);
    throw new TypeError(`[triggery] ${what} cannot be stored as JSON: ${problem}.`, { cause });
  }
  if (text === undefined) {
    throw new TypeError(`[triggery] ${what} is ${typeof value}, which JSON cannot hold. Use null.`);
  }
  return text;
}

/** A copy of the value as it will be read back. Throws if it is not JSON, or is over a limit. */
export function toStorable(value: unknown, limits: Limits, what: string): unknown {
  const text = stringify(value, what);
  const bytes = Buffer.byteLength(text);
  if (bytes > limits.maxBodyBytes) {
    throw new RangeError(
      `[triggery] ${what} is too large: ${bytes} bytes, over the limit of ${limits.maxBodyBytes}. Make it smaller, or raise limits.maxBodyBytes.`,
    );
  }
  const copy: unknown = JSON.parse(text);
  if (nestsDeeperThan(copy, limits.maxDepth)) {
    throw new RangeError(
      `[triggery] ${what} nests deeper than the limit of ${limits.maxDepth}. Flatten it, or raise limits.maxDepth.`,
    );
  }
  return copy;
}
