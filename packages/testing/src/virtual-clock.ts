import type { Clock } from '@triggery/core';

const TIMER_LIMIT = 10_000;

export interface Timer {
  id: number;
  delay: number;
  dueAt: number;
  callback: () => void;
  /** How many zero-delay timers in a row led to this one. */
  chainLength: number;
}

// Far above a host's own ids and never reused, so no handle can clear somebody else's timer.
let nextTimerId = 2 ** 30;

/**
 * Timers on a time that moves only when told to. Both ways of moving it pause after each timer,
 * which leaves it to the caller whether promise chains run in between.
 */
export class VirtualClock implements Clock {
  #now = 0;
  /** Ordered by due time, then by creation. */
  #timers: Timer[] = [];
  #chainLength = 0;

  readonly now = (): number => this.#now;

  readonly pending = (): number => this.#timers.length;

  readonly setTimeout = (callback: () => void, ms = 0): number => {
    // As on a real host, a negative or NaN delay means no delay.
    const delay = ms > 0 ? Number(ms) : 0;
    const timer: Timer = {
      id: nextTimerId++,
      delay,
      dueAt: this.#now + delay,
      callback,
      chainLength: delay === 0 ? this.#chainLength + 1 : 0,
    };
    let position = this.#timers.length;
    while (position > 0 && this.#timers[position - 1]!.dueAt > timer.dueAt) position--;
    this.#timers.splice(position, 0, timer);
    return timer.id;
  };

  /** Says whether `id` was a waiting timer of this clock. */
  readonly clearTimeout = (id: unknown): boolean => {
    const position = this.#timers.findIndex((timer) => timer.id === id);
    if (position >= 0) this.#timers.splice(position, 1);
    return position >= 0;
  };

  nextTimer(): Readonly<Timer> | undefined {
    return this.#timers[0];
  }

  /** Every timer that has been set so far has a lower id. */
  mark(): number {
    return nextTimerId;
  }

  reset(): void {
    this.#now = 0;
    this.#timers = [];
  }

  /** Runs the timers due in the next `ms`, then moves to the end of that window. */
  *advance(ms: number): Generator<void> {
    if (!Number.isFinite(ms) || ms < 0) {
      throw new RangeError(
        `[triggery] advance(${ms}): ms must be >= 0 and finite. To run every timer, use flushAll().`,
      );
    }
    const end = this.#now + ms;
    this.#chainLength = 0;
    while (this.#timers[0] && this.#timers[0].dueAt <= end) {
      if (this.#timers[0].chainLength > TIMER_LIMIT) {
        throw new Error(
          '[triggery] advance() stopped after 10,000 timers that each set another with no delay, ' +
            'so time could never move. Give that loop a delay or an end.',
        );
      }
      yield this.runNext();
    }
    this.moveTo(end);
  }

  /** No timer may be due before `time`. The clock never goes back, as a timer may have advanced it. */
  moveTo(time: number): void {
    this.#now = Math.max(this.#now, time);
  }

  /** Runs timers until none remain. `alreadyRun` counts those of earlier rounds of one flush. */
  *flush(alreadyRun = 0): Generator<void> {
    for (let count = alreadyRun; this.#timers.length > 0; count++) {
      if (count >= TIMER_LIMIT) {
        throw new Error(
          '[triggery] flushAll() stopped after 10,000 timers, and more are waiting. ' +
            'Something, such as a polling loop, keeps setting them: use advance(ms) instead.',
        );
      }
      yield this.runNext();
    }
  }

  runNext(): void {
    const { dueAt, chainLength, callback } = this.#timers.shift()!;
    this.#now = dueAt;
    this.#chainLength = chainLength;
    try {
      callback();
    } catch (error) {
      console.error('[triggery] A timer threw on the virtual clock:', error);
    }
  }
}
