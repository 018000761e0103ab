import { expectValid, timeoutError, triggerError } from '../engine/errors.ts';
import { eventOf } from '../engine/fire.ts';
import { isThenable } from '../engine/promises.ts';
import { addListener, ANY_EVENT } from '../engine/routes.ts';
import { refuseAsyncTest } from '../engine/run.ts';
import { moverFor } from '../engine/signal.ts';
import type { Fire, Selection, Task, Wait } from '../engine/state.ts';
import { giveTurn, lastFireUnheardBy } from '../engine/turns.ts';
import { rejectWait, resolveWait, startWait, startWaitTimer } from '../engine/waits.ts';
import { handlersOf, wiringOf } from '../engine/wiring.ts';
import type { WaitForOptions } from '../types/context.ts';
import { admitCall, performWatched } from './perform.ts';

export function sleep(task: Task, ms: number): Promise<void> {
  return startWait(task, 'sleep', (wait) =>
    startWaitTimer(task, 'sleep', ms, () => resolveWait(wait)),
  );
}

export function call(task: Task, name: string, payload: unknown): Promise<unknown> {
  const { copy } = task.run;
  const ports = handlersOf(wiringOf(copy), name);
  // An abort callback may still act, though it cannot wait for the answer.
  if (moverFor(task).abortReason && admitCall(task, name, payload) && ports) {
    performWatched(task, name, payload, ports, () => false);
  }
  return startWait(task, 'call', (wait) => {
    if (!ports) throw triggerError(copy.config.id, `nothing handles "${name}". Register a handler`);
    const answer = performWatched(task, name, payload, ports, (error) => rejectWait(wait, error));
    if (isThenable(answer)) void answer.then((value) => resolveWait(wait, value));
    else resolveWait(wait, answer);
  });
}

/** Rejects a wait after `timeout`, if there is one. Returns the function that stops the timer. */
export function limitWait(
  wait: Wait,
  timeout: number | undefined,
  describeMiss: () => string,
): (() => void) | undefined {
  if (timeout === undefined) return;
  const { id } = wait.task.run.copy.config;
  return startWaitTimer(wait.task, 'timeout', timeout ?? 0, () =>
    rejectWait(wait, timeoutError(id, `${describeMiss()} within ${timeout} ms`)),
  );
}

/** Reads an event name or a list of them, or whatever the trigger's bridge takes in their place. */
export function select(task: Task, given: unknown, caller: string): Selection {
  const { id, dialect } = task.run.copy.config;
  if (dialect) return dialect.select(task, given, caller);
  const names: unknown[] = Array.isArray(given) ? [...given] : [given];
  const valid = names.length && names.every((name) => typeof name === 'string');
  expectValid(valid, id, caller, 'given an event name or a non-empty array');
  return { heard: names as string[] };
}

/**
 * Asks the selection about a fire, and then the user's filter about its `value`. Either may throw.
 */
export function passes<Value>(
  task: Task,
  { accepts }: Selection,
  fire: Fire,
  filter: ((value: Value) => unknown) | undefined,
  value: Value,
): unknown {
  if (accepts && !accepts(fire)) return false;
  const answer = !filter || filter(value);
  if (!isThenable(answer)) return answer;
  refuseAsyncTest(task, answer, 'handler', '"filter" must be a function that is not async');
}

export function describeMiss({ heard }: Selection): string {
  const listed = heard.map((name) => (name === ANY_EVENT ? 'match' : `"${name}"`));
  return `no ${listed.join(' or ')} came`;
}

/**
 * Resolves with the next such event, in the form that `present` gives it. `filter` gets the same.
 */
export function waitForEvent(
  owner: Task,
  given: unknown,
  present: (fire: Fire) => unknown,
  { filter, timeout }: WaitForOptions<unknown> = {},
): Promise<unknown> {
  return startWait(owner, 'waitFor', (wait) => {
    const { task } = wait;
    const selection = select(task, given, 'waitFor');
    const hear = (fire: Fire): void => {
      try {
        const value = present(fire);
        if (!passes(task, selection, fire, filter, value)) return;
        resolveWait(wait, value);
      } catch (error) {
        rejectWait(wait, error);
      }
      giveTurn(task, fire);
    };
    const stopTimer = limitWait(wait, timeout, () => describeMiss(selection));
    const { place } = task.run.copy;
    const stopListening = addListener(place, selection.heard, hear, lastFireUnheardBy(task), task);
    return () => {
      stopListening();
      stopTimer?.();
    };
  });
}

export function payloadOf(fire: Fire): unknown {
  return fire.payload;
}

export function waitFor(
  task: Task,
  names: unknown,
  options?: WaitForOptions<unknown>,
): Promise<unknown> {
  return waitForEvent(task, names, Array.isArray(names) ? eventOf : payloadOf, options);
}
