import { createContext } from '../context/context.ts';
import { closesCycle, refuseCascade } from '../engine/cascade.ts';
import { attempt, expectValid, notify } from '../engine/errors.ts';
import { createRun, detailsOf, end, fail, skip } from '../engine/run.ts';
import type { Copy, Fire, FiredEvent, Run, Trace } from '../engine/state.ts';
import { debounce, DEBOUNCED_EVENT } from '../engine/timers.ts';
import type { Key } from '../types/context.ts';
import { cancel } from './cancel.ts';
import { enterLane, obstacleTo, startShort } from './concurrency.ts';

function computeKey(run: Run): Key {
  const { id, key } = run.copy.config;
  const value = key!(run.event);
  const valid = typeof value === 'string' || typeof value === 'number';
  expectValid(valid, id, 'key', 'a function that returns a string or a number');
  return value;
}

/** Calls the trigger's `key` at most once per run. */
function keyOf(run: Run): Key | undefined {
  if (!run.copy.config.key || run.details?.errors) return;
  return (detailsOf(run).key ??= attempt(
    () => computeKey(run),
    (error) => fail(run, error, 'key'),
  ));
}

/** The gates that only a traced fire can fail. Returns the skip reason. */
function checkTrace(run: Run, { cause, refusal, tracker }: Trace): string | undefined {
  const { copy, event } = run;
  tracker?.onRun(run);
  if (refusal) return refusal;
  if (closesCycle(run, keyOf)) return refuseCascade(run.fire, 'cycle');
  if (copy.enabled && copy.root.middleware.length) {
    notify(run, 'onBeforeMatch', {
      triggerId: copy.config.id,
      eventName: event.name,
      payload: event.payload,
      cascadeDepth: cause?.depth ?? 0,
    });
  }
}

function enterUnlessBlocked(run: Run): void {
  const obstacle = obstacleTo(run);
  if (obstacle) skip(run, obstacle);
  else enterLane(run);
}

/** The general path: `when`, `key`, `debounce`, then the lane. */
function admit(run: Run): void {
  const { when, debounce: burst } = run.copy.config;
  const onFailure = (error: unknown): void => fail(run, error, 'when');
  const wanted = !when || attempt(() => when(createContext(run)), onFailure);
  if (wanted) keyOf(run);

  if (run.details?.errors) return end(run, 'errored');
  if (!wanted) return skip(run, 'when');
  if (!burst) return enterUnlessBlocked(run);

  const onDue = (): void => {
    run.reads = undefined;
    enterUnlessBlocked(run);
  };
  const onDrop = (reason: string): void => skip(run, reason);
  debounce({ run, onDue, onDrop }, DEBOUNCED_EVENT, burst.ms, burst.maxWait);
}

/** Returns whether the event also runs the trigger. */
function applyCancelOn(copy: Copy, { name, trace }: Fire): boolean {
  const { cancelOn, events } = copy.config;
  if (cancelOn.includes(name) && !trace?.refusal) cancel(copy, 'cancelled');
  return events.includes(name);
}

/** An event arrives at a copy. */
export function receive(this: Copy, fire: Fire, event: FiredEvent): void {
  const { config } = this;
  if (config.cancelOn.length && !applyCancelOn(this, fire)) return;

  const run = createRun(this, fire, event);
  const reason = (fire.trace && checkTrace(run, fire.trace)) ?? obstacleTo(run);
  if (reason) return skip(run, reason);

  const plain = !config.when && !config.key && !config.debounce;
  if (plain && !this.lanes.size && !this.shortRun && !this.leaving) startShort(run);
  else admit(run);
}
