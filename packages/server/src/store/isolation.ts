import type { Delivery } from './delivery.ts';

/** One interruption is what any killed process leaves behind, and is no reason to slow down. */
const INTERRUPTIONS_OF_SUSPECT = 2;
/** Neither a hung job nor a slow suspect may hold the other jobs back for longer than this. */
const LONGEST_WAIT_MS = 5000;

/** A message that takes its process down this often by itself is set aside. */
export const MOST_STRIKES = 5;

export function isSuspect(delivery: Delivery): boolean {
  return delivery.interruptions >= INTERRUPTIONS_OF_SUSPECT;
}

function waitBriefly(event: Promise<unknown>): Promise<unknown> {
  let timer: NodeJS.Timeout;
  const expiry = new Promise((expired) => (timer = setTimeout(expired, LONGEST_WAIT_MS)));
  return Promise.race([event.catch(() => {}), expiry]).finally(() => clearTimeout(timer));
}

/**
 * Runs a process's suspects one at a time, whatever their queues, so that a crash points at one of
 * them. A first strike may be the fault of a job that ran beside it, so after that all others pause.
 */
export class Isolation {
  readonly #waiting: { strikes: number; start(): void }[] = [];
  #isTaken = false;
  #othersRunning = 0;
  #onOthersDone: (() => void) | undefined;
  #pause: Promise<unknown> | undefined;

  /** For a job that is no suspect. */
  async amongOthers(work: () => Promise<void>): Promise<void> {
    while (this.#pause) await this.#pause;
    this.#othersRunning += 1;
    try {
      await work();
    } finally {
      if (--this.#othersRunning === 0) this.#onOthersDone?.();
    }
  }

  /** The job with the fewest strikes goes first. */
  async alone({ strikes }: Delivery, work: () => Promise<void>): Promise<void> {
    if (this.#isTaken) await new Promise<void>((start) => this.#waiting.push({ strikes, start }));
    this.#isTaken = true;
    try {
      await (strikes > 0 ? this.#withOthersPaused(work) : work());
    } finally {
      const next = this.#waiting.sort((a, b) => a.strikes - b.strikes).shift();
      if (next) next.start();
      else this.#isTaken = false;
    }
  }

  async #withOthersPaused(work: () => Promise<void>): Promise<void> {
    let resume!: () => void;
    this.#pause = new Promise<void>((resolve) => (resume = resolve));
    if (this.#othersRunning > 0) {
      await waitBriefly(new Promise<void>((done) => (this.#onOthersDone = done)));
    }
    const working = work();
    await waitBriefly(working);
    this.#pause = undefined;
    resume();
    return working;
  }
}
