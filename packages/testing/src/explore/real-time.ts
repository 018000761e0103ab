// The host's own timers, which a test runner may fake at any moment.
import { finishPromiseChains } from '../microtasks.ts';

interface Timers {
  setImmediate?(callback: () => void): unknown;
  setTimeout?(callback: () => void, ms: number): unknown;
  clearTimeout?(handle: unknown): void;
}

type Host = Timers & { readonly process?: { getBuiltinModule?(name: string): Timers } };

const host = globalThis as Host;
// A simulated DOM hides or wraps the globals, but not Node's module.
const timers = host.process?.getBuiltinModule?.('node:timers') ?? host;

/** The fake timers of Jest and Vitest carry their `clock`. */
function unlessFake<Timer>(timer: Timer | undefined): Timer | undefined {
  return timer && 'clock' in Object(timer) ? undefined : timer;
}

const setImmediate = unlessFake(timers.setImmediate);
const setTimeout = unlessFake(timers.setTimeout);
const { clearTimeout } = timers;

function nextTask(): Promise<void> {
  return setImmediate ? new Promise((resolve) => setImmediate(resolve)) : finishPromiseChains();
}

/** Lets promise chains finish, and then a task that they have asked for, as a render is. */
export async function settle(): Promise<void> {
  await nextTask();
  await nextTask();
}

/**
 * Gives real timers up to `limit` turns, of a millisecond or so, to make `isDone` true. Returns how
 * many that took. Turns are counted, not ms, so that a busy machine changes nothing.
 */
export async function waitInRealTime(limit: number, isDone: () => boolean): Promise<number> {
  let turns = 0;
  for (; setTimeout && turns < limit && !isDone(); turns++) {
    await new Promise<void>((resolve) => setTimeout(resolve, 0));
    await settle();
  }
  return turns;
}

/** Calls `onTick` each second, until the returned function is called. */
export function everySecond(onTick: () => void): () => void {
  let handle = setTimeout?.(function tick() {
    handle = setTimeout(tick, 1000);
    onTick();
  }, 1000);
  return () => clearTimeout?.(handle);
}
