import { createContext, eventOf } from '../context/context.ts';
import { closesCycle, refuseCascade } from '../engine/cascade.ts';
import { attempt, expectValid, notify, triggerError } from '../engine/errors.ts';
import { isThenable } from '../engine/promises.ts';
import { noteArrival } from '../engine/records.ts';
import { createRun, detailsOf, end, fail, skip } from '../engine/run.ts';
import type { Copy, Fire, Run, Trace } from '../engine/state.ts';
import { debounce, DEBOUNCED_EVENT } from '../engine/timers.ts';
import type { Key } from '../types/context.ts';
import { cancel } from './cancel.ts';
import { enterLane, obstacleTo } from './concurrency.ts';
import { takeShortPath } from './short-path.ts';

function askWhen(run: Run): unknown {
  const { id, when } = run.copy.config;
  const answer: unknown = when!(createContext(run) as never);
  // A promise is truthy, and would let every event through.
  if (isThenable(answer)) fail(run, triggerError(id, '"when" must not be async'), 'when');
  return answer;
}

function computeKey({ config }: Copy, field: 'key' | 'cancelKey', fire: Fire): Key | undefined {
  const value = config[field]?.(eventOf(fire));
  const meansAll = field === 'cancelKey' && value === undefined;
  const valid = typeof value === 'string' || typeof value === 'number' || meansAll;
  expectValid(valid, config.id, field, 'a function that returns a string or a number');
  return value;
}

/** Calls the trigger's `key` at most once per run. */
function keyOf(run: Run): Key | undefined {
  if (!run.copy.config.key || run.details?.errors) return;
  return (detailsOf(run).key ??= attempt(
    () => computeKey(run.copy, 'key', run.fire),
    (error) => fail(run, error, 'key'),
  ));
}

/** The gates that only a traced fire can fail. Returns the skip reason. */
function checkTrace(run: Run, { refusal, tracker }: Trace): string | undefined {
  tracker?.onRun(run);
  if (refusal) return refusal;
  if (closesCycle(run, keyOf)) return refuseCascade(run.fire, 'cycle');
}

/** Tells middleware of the match, then returns the skip reason if the run cannot start. */
function match(run: Run): string | undefined {
  const { copy, fire } = run;
  if (copy.enabled && copy.root.middleware.length) {
    notify(run, 'onBeforeMatch', {
      triggerId: copy.config.id,
      eventName: fire.name,
      payload: fire.payload,
      cascadeDepth: fire.trace?.cause?.depth ?? 0,
    });
  }
  return obstacleTo(run);
}

function enterUnlessBlocked(run: Run): void {
  const obstacle = obstacleTo(run);
  if (obstacle) skip(run, obstacle);
  else enterLane(run);
}

/** The last gates: `when`, `key` and `debounce`. */
function admit(run: Run): void {
  const { when, debounce: burst } = run.copy.config;
  const onFailure = (error: unknown): void => fail(run, error, 'when');
  const wanted = !when || attempt(() => askWhen(run), onFailure);
  if (wanted) keyOf(run);

  if (run.details?.errors) return end(run, 'errored');
  if (!wanted) return skip(run, 'when');
  if (!burst) return enterUnlessBlocked(run);

  const onDue = (): void => {
    run.reads = undefined;
    enterUnlessBlocked(run);
  };
  noteArrival(run);
  const onDrop = (reason: string): void => skip(run, reason);
  debounce({ run, onDue, onDrop }, DEBOUNCED_EVENT, burst.ms, burst.maxWait);
}

/** Returns whether the event also runs the trigger. */
function applyCancelOn(copy: Copy, fire: Fire): boolean {
  const { cancelOn, events } = copy.config;
  if (copy.enabled && cancelOn.includes(fire.name) && !fire.trace?.refusal) {
    attempt(
      () => cancel(copy, 'cancelled', computeKey(copy, 'cancelKey', fire)),
      // As a run's error, so that the cascade limits apply to what `onError` fires.
      (error) => fail(createRun(copy, fire, ++copy.root.runCount), error, 'key'),
    );
  }
  return events.includes(fire.name);
}

function takeGeneralPath(copy: Copy, fire: Fire): void {
  if (copy.config.cancelOn.length && !applyCancelOn(copy, fire)) return;
  const run = createRun(copy, fire, ++copy.root.runCount);
  const reason = (fire.trace && checkTrace(run, fire.trace)) ?? match(run);
  if (reason) skip(run, reason);
  else if (copy.config.isGated) admit(run);
  else enterLane(run);
}

/** An event arrives at a copy. */
export function receive(this: Copy, fire: Fire): void {
  const { name, payload, serial, trace } = fire;
  if (trace !== undefined || !takeShortPath(this, name, payload, serial))
    takeGeneralPath(this, fire);
}
