import type { RuntimeOptions } from '@triggery/core';
import { finishPromiseChains } from './microtasks.ts';
import { createTestRuntime, type TestRuntime } from './test-runtime.ts';
import { VirtualClock } from './virtual-clock.ts';

/** A runtime and the controls of its virtual clock. Every member works destructured. */
export interface VirtualRuntime {
  runtime: TestRuntime;
  /** Virtual milliseconds, from 0. */
  now(): number;
  /** The number of waiting timers. */
  pending(): number;
  /** Moves time by `ms`. Queued fires and promise chains finish first, and after each timer. */
  advance(ms: number): Promise<void>;
  /** Moves time until no timer remains. Rejects after 10,000 timers. */
  flushAll(): Promise<void>;
}

/** A runtime on a virtual clock of its own. No global is patched, so there is nothing to undo. */
export function fakeScheduler(options?: Omit<RuntimeOptions, 'clock'>): VirtualRuntime {
  const clock = new VirtualClock();
  let lastMove: Promise<unknown> = Promise.resolve();

  // Overlapping moves take turns, so that their times add up.
  function move(timers: Iterator<void>): Promise<void> {
    const thisMove = lastMove.then(async () => {
      do await finishPromiseChains();
      while (!timers.next().done);
    });
    lastMove = thisMove.catch(() => {});
    // A promise of its own: a failure that nobody awaits must still surface as unhandled.
    return thisMove.then();
  }

  return {
    runtime: createTestRuntime({ ...options, clock }),
    now: clock.now,
    pending: clock.pending,
    advance: (ms) => move(clock.advance(ms)),
    flushAll: () => move(clock.flush()),
  };
}
