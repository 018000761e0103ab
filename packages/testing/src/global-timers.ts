import type { Clock } from '@triggery/core';
import { finishPromiseChains } from './microtasks.ts';
import { VirtualClock } from './virtual-clock.ts';

/** A virtual clock that stands in for the global `setTimeout` and `clearTimeout`. */
export interface FakeScheduler {
  /** Replaces the two globals; idempotent. Intervals, microtasks and `Date` stay real. */
  install(): void;
  /** Puts the globals back, drops waiting timers and resets the time to 0; idempotent. */
  uninstall(): void;
  /** Virtual milliseconds since `install()`. */
  now(): number;
  /** The number of waiting timers. */
  pending(): number;
  /**
   * Runs the timers due in the next `ms` before it returns, then lets promise chains finish.
   * A timer set after an `await` therefore counts from the end of the window.
   */
  advance(ms: number): Promise<void>;
  /** Runs timers, and promise chains, until no timer remains. Rejects after 10,000 timers. */
  flushAll(): Promise<void>;
}

type GlobalTimers = Pick<typeof globalThis, 'setTimeout' | 'clearTimeout'>;

const clocksByFakeSetTimeout = new WeakMap<object, VirtualClock>();

/** The global timers, with a `now` that follows the fake scheduler behind them, if there is one. */
export const globalClock: Clock = {
  now: () => (clocksByFakeSetTimeout.get(setTimeout) ?? performance).now(),
  setTimeout: (callback, ms) => setTimeout(callback, ms),
  clearTimeout: (handle) => clearTimeout(handle as Parameters<typeof clearTimeout>[0]),
};

/** Serves as a browser's number and as Node's object, on which libraries call `unref()`. */
function createHandle(id: number): object {
  const handle = { ref: () => handle, unref: () => handle, valueOf: () => id };
  return handle;
}

function replaceGlobalTimers(clock: VirtualClock): GlobalTimers {
  const { setTimeout: realSetTimeout, clearTimeout: realClearTimeout } = globalThis;
  const fakes = {
    setTimeout(callback: (...args: unknown[]) => void, ms?: number, ...args: unknown[]): object {
      return createHandle(clock.setTimeout(() => callback(...args), ms));
    },
    clearTimeout(handle?: number): void {
      // A timer set before install() is a real one.
      if (!clock.clearTimeout(handle?.valueOf())) realClearTimeout(handle);
    },
  };
  clocksByFakeSetTimeout.set(fakes.setTimeout, clock);
  Object.assign(globalThis, fakes);
  return { setTimeout: realSetTimeout, clearTimeout: realClearTimeout };
}

function runWithoutPause(timers: Iterable<void>): number {
  return [...timers].length;
}

/**
 * A virtual clock for code that calls the global `setTimeout` itself. When only triggers keep
 * time, prefer `fakeScheduler()`, which patches nothing.
 */
export function createFakeScheduler(): FakeScheduler {
  const clock = new VirtualClock();
  let replaced: GlobalTimers | undefined;

  return {
    now: clock.now,
    pending: clock.pending,
    install() {
      replaced ??= replaceGlobalTimers(clock);
    },
    uninstall() {
      Object.assign(globalThis, replaced);
      replaced = undefined;
      clock.reset();
    },
    async advance(ms) {
      runWithoutPause(clock.advance(ms));
      await finishPromiseChains();
    },
    async flushAll() {
      let timersRun = 0;
      do {
        timersRun += runWithoutPause(clock.flush(timersRun));
        await finishPromiseChains();
      } while (clock.pending() > 0);
    },
  };
}
