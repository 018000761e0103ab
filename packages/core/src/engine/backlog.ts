// Scheduled fires wait as four array slots each, less than half the size of a `Fire`, and in
// chunks, so that a burst of a million is never copied as it grows.
import type { Chunk, Fire, Place } from './state.ts';

export const SLOTS_PER_FIRE = 4;

const SLOTS_PER_CHUNK = 1024 * SLOTS_PER_FIRE;

export function createFire(place: Place, name: string, payload: unknown, serial: number): Fire {
  return { name, payload, place, serial, firedAt: undefined, trace: undefined };
}

export function addToBacklog(backlog: Chunk[], fire: Fire): void {
  let chunk = backlog.length ? backlog[backlog.length - 1] : undefined;
  if (!chunk || chunk.length === SLOTS_PER_CHUNK) backlog.push((chunk = []));
  // A traced fire is kept whole.
  if (fire.trace) chunk.push(undefined, fire, undefined, undefined);
  else chunk.push(fire.place, fire.name, fire.payload, fire.serial);
}

export function fireAt(chunk: Chunk, slot: number): Fire {
  const place = chunk[slot] as Place | undefined;
  if (!place) return chunk[slot + 1] as Fire;
  return createFire(place, chunk[slot + 1] as string, chunk[slot + 2], chunk[slot + 3] as number);
}
