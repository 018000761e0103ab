import { randomBytes } from 'node:crypto';
import type { Origin } from '../types/store.ts';

const TRACEPARENT =
  /^(?!ff)([\da-f]{2})-(?!0{32})([\da-f]{32})-(?!0{16})([\da-f]{16})-[\da-f]{2}(-.*)?$/;

// Random bytes are drawn in bulk, since every run needs some.
let pool = randomBytes(0);
let used = 0;

function randomHex(bytes: number): string {
  if (used + bytes > pool.length) {
    pool = randomBytes(4096);
    used = 0;
  }
  used += bytes;
  return pool.toString('hex', used - bytes, used);
}

export function newSpanId(): string {
  return randomHex(8);
}

export function newOrigin(): Origin {
  return { traceId: randomHex(16) };
}

/** Joins the trace of a valid W3C `traceparent`; otherwise starts one. */
export function originFrom(traceparent: string | null | undefined): Origin {
  const [, version, traceId, parentSpanId, extension] = TRACEPARENT.exec(traceparent ?? '') ?? [];
  // Only later versions of the format may have more fields.
  return traceId && !(version === '00' && extension) ? { traceId, parentSpanId } : newOrigin();
}

export function traceparentOf({ traceId, parentSpanId }: Origin): string | undefined {
  return parentSpanId && `00-${traceId}-${parentSpanId}-01`;
}
