import { randomBytes } from 'node:crypto';
import type { Origin } from '../types/store.ts';

const TRACEPARENT =
  /^(?!ff)([\da-f]{2})-(?!0{32})([\da-f]{32})-(?!0{16})([\da-f]{16})-([\da-f]{2})(-.*)?$/;

/** W3C asks that this much be passed on. It is stored with every job. */
const LONGEST_TRACESTATE = 512;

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

/** Whole entries, from the most recent. */
function shorten(tracestate: string): string | undefined {
  if (tracestate.length <= LONGEST_TRACESTATE) return tracestate || undefined;
  const end = tracestate.lastIndexOf(',', LONGEST_TRACESTATE);
  return end > 0 ? tracestate.slice(0, end) : undefined;
}

/** Joins the trace of a valid W3C `traceparent`; otherwise starts one. */
export function originFrom(traceparent: string | null | undefined, tracestate = ''): Origin {
  const [, version, traceId, parentSpanId, flags = '', extension] =
    TRACEPARENT.exec(traceparent ?? '') ?? [];
  // Only later versions of the format may have more fields.
  if (!traceId || (version === '00' && extension)) return newOrigin();
  return {
    traceId,
    parentSpanId,
    traceFlags: parseInt(flags, 16),
    traceState: shorten(tracestate),
  };
}

export function traceparentOf({
  traceId,
  parentSpanId,
  traceFlags = 1,
}: Origin): string | undefined {
  return (
    parentSpanId && `00-${traceId}-${parentSpanId}-${traceFlags.toString(16).padStart(2, '0')}`
  );
}
