import type { World } from '@triggery/testing';

/** A classic race. It makes its triggers, faulty or mended, and asserts what they promise. */
export type Race = (world: World, isMended: boolean) => Promise<void>;

/** One step for each payload, which fires the event with it. */
export function firing({ runtime }: World, event: string, ...payloads: unknown[]): (() => void)[] {
  return payloads.map((payload) => () => runtime.fire(event, payload));
}
