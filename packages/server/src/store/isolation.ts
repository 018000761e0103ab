import type { Delivery } from './delivery.ts';

/** One interruption is what any killed process leaves behind, and is no reason to slow down. */
const INTERRUPTIONS_OF_SUSPECT = 2;

/** A message that takes its process down this often by itself is set aside. */
export const MOST_STRIKES = 5;

export function isSuspect(delivery: Delivery): boolean {
  return delivery.interruptions >= INTERRUPTIONS_OF_SUSPECT;
}

/**
 * Runs a process's suspects one at a time, whatever their queues, so that a crash points at one of
 * them. Other jobs go on meanwhile: if they keep being interrupted, they become suspects too.
 */
export class Isolation {
  readonly #waiting: { strikes: number; start(): void }[] = [];
  #isTaken = false;

  /** The job with the fewest strikes goes first. */
  async alone({ strikes }: Delivery, work: () => Promise<void>): Promise<void> {
    if (this.#isTaken) await new Promise<void>((start) => this.#waiting.push({ strikes, start }));
    this.#isTaken = true;
    try {
      await work();
    } finally {
      const next = this.#waiting.sort((a, b) => a.strikes - b.strikes).shift();
      if (next) next.start();
      else this.#isTaken = false;
    }
  }
}
