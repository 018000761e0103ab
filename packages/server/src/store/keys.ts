import { createHash, randomBytes } from 'node:crypto';

/**
 * A short, safe stand-in for any text: PostgreSQL refuses NUL and long index entries, and pg-boss
 * most punctuation. Going through JSON keeps lone surrogates apart.
 */
export function keyOf(...parts: string[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 32);
}

/** Keys share locks, so that one transaction cannot fill PostgreSQL's lock table. */
export function lockOf(key: string): number {
  return parseInt(key.slice(0, 4), 16) % 256;
}

const processSuffix = randomBytes(6).toString('hex');
let latestTime = 0;
let count = 0;

/** UUIDs that ascend within a process: pg-boss orders the jobs of one transaction by id. */
export function nextId(): string {
  latestTime = Math.max(latestTime, Date.now());
  count = (count + 1) % 2 ** 32;
  if (count === 0) latestTime += 1;
  const hex = latestTime.toString(16).padStart(12, '0') + count.toString(16).padStart(8, '0');
  return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-${hex.slice(12, 16)}-${hex.slice(16)}-${processSuffix}`;
}
