// Scheduled fires wait as two array slots each, a fifth of the size of a `Fire`, and in chunks,
// so that a burst of a million is never copied as it grows.
import type { Address, Chunk, Fire } from './state.ts';

export const SLOTS_PER_FIRE = 2;

const SLOTS_PER_CHUNK = 1024 * SLOTS_PER_FIRE;

export function createFire(address: Address, payload: unknown, serial: number): Fire {
  const { name, place } = address;
  return { address, name, payload, place, serial, firedAt: undefined, trace: undefined };
}

export function addToBacklog(backlog: Chunk[], fire: Fire): void {
  let chunk = backlog.length ? backlog[backlog.length - 1] : undefined;
  if (chunk === undefined || chunk.slots.length === SLOTS_PER_CHUNK) {
    backlog.push((chunk = { firstSerial: fire.serial, slots: [] }));
  }
  // A traced fire is kept whole.
  if (fire.trace) chunk.slots.push(undefined, fire);
  else chunk.slots.push(fire.address, fire.payload);
}

export function fireAt({ slots, firstSerial }: Chunk, slot: number): Fire {
  const address = slots[slot] as Address | undefined;
  if (address === undefined) return slots[slot + 1] as Fire;
  return createFire(address, slots[slot + 1], firstSerial + slot / SLOTS_PER_FIRE);
}
