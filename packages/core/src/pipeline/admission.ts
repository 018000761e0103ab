import { contextOf } from '../context/context.ts';
import { closesCycle, depthOf, refuseCascade } from '../engine/cascade.ts';
import { attempt, expectValid, notify } from '../engine/errors.ts';
import { eventOf } from '../engine/fire.ts';
import { laneOf } from '../engine/lanes.ts';
import { isThenable } from '../engine/promises.ts';
import {
  createRun,
  endRun,
  forgetReads,
  refuseAsyncTest,
  reportOfRun,
  skip,
} from '../engine/run.ts';
import type { Copy, Fire, Run } from '../engine/state.ts';
import { findTimer, fireTimer, HELD_EVENT, setTimer, THROTTLE_WINDOW } from '../engine/timers.ts';
import type { Key } from '../types/context.ts';
import { cancel } from './cancel.ts';
import { enterLane, obstacleTo, onRunOutcome } from './concurrency.ts';

function askWhen(run: Run): unknown {
  const { when } = run.copy.config;
  try {
    const answer: unknown = when!(contextOf(run) as never);
    if (!isThenable(answer)) return answer;
    refuseAsyncTest(run, answer, 'when', '"when" must not be async');
  } catch (error) {
    reportOfRun(run, error, 'when');
  }
}

export function computeKey(
  { config }: Copy,
  field: 'key' | 'cancelKey',
  fire: Fire,
): Key | undefined {
  const value = config[field]?.(eventOf(fire));
  const meansAll = field === 'cancelKey' && value === undefined;
  const valid = typeof value === 'string' || typeof value === 'number' || meansAll;
  expectValid(valid, config.id, field, 'a function that returns a string or a number');
  return value;
}

/** Calls the trigger's `key` at most once per run. */
function keyOf(run: Run): Key | undefined {
  if (!run.copy.config.key || run.details?.failure) return;
  try {
    return (run.key ??= computeKey(run.copy, 'key', run.fire));
  } catch (error) {
    reportOfRun(run, error, 'key');
  }
}

/** Tells middleware of the match, then returns the skip reason if the run cannot start. */
function match(run: Run): string | undefined {
  const { copy, fire } = run;
  if (fire.refusal) return fire.refusal;
  if (fire.cascade && !copy.config.reentrant && closesCycle(run, keyOf))
    return refuseCascade(fire, copy);
  if (copy.enabled && copy.engine.middleware.length) {
    notify(run, 'onBeforeMatch', {
      triggerId: copy.config.id,
      eventName: fire.name,
      payload: fire.payload,
      cascadeDepth: depthOf(fire),
    });
  }
  return obstacleTo(run);
}

function enterUnlessBlocked(run: Run): void {
  const obstacle = obstacleTo(run);
  if (obstacle) skip(run, obstacle);
  else enterLane(run);
}

/** Makes the run its lane's held event, in place of any other. */
function hold(run: Run, goOn: (run: Run) => void, ms: number, maxWait?: number): void {
  const onDue = (): void => {
    forgetReads(run);
    goOn(run);
  };
  const replacedAs = run.copy.config.throttle ? 'throttled' : 'debounced';
  const onDrop = (reason: string = replacedAs): void => skip(run, reason);
  setTimer({ run, onDue, onDrop, flushable: true }, ms, HELD_EVENT, maxWait);
}

function openWindow(run: Run): void {
  const onDue = (): void => fireTimer(laneOf(run), HELD_EVENT);
  setTimer({ run, onDue }, run.copy.config.throttle!.ms, THROTTLE_WINDOW);
  enterUnlessBlocked(run);
}

function throttleRun(run: Run, trailing = true): void {
  if (!findTimer(run, THROTTLE_WINDOW)) openWindow(run);
  else if (trailing) hold(run, openWindow, Infinity);
  else skip(run, 'throttled');
}

/** The last gates: `when`, `key`, and `debounce` or `throttle`. */
function admit(run: Run): void {
  const { when, key } = run.copy.config;
  const wanted = !when || askWhen(run);
  if (wanted && key) keyOf(run);

  const { debounce, throttle } = run.copy.config;
  if (run.details?.failure) endRun(run, 'errored');
  else if (!wanted) skip(run, 'when');
  else if (debounce) hold(run, enterUnlessBlocked, debounce.ms, debounce.maxWait);
  else if (throttle) throttleRun(run, throttle.trailing);
  // Users' code may have changed the copy.
  else if (when || key) enterUnlessBlocked(run);
  else enterLane(run);
}

function isListed({ config }: Copy, field: 'events' | 'cancelOn', fire: Fire): boolean {
  return config[field].includes(fire.name) || !!config.dialect?.matches?.(field, fire);
}

/** Returns whether the event also runs the trigger. */
function applyCancelOn(copy: Copy, fire: Fire): boolean {
  if (copy.enabled && !fire.refusal && isListed(copy, 'cancelOn', fire)) {
    attempt(
      () => cancel(copy, 'cancelled', computeKey(copy, 'cancelKey', fire)),
      // As a run's error, so that the cascade limits apply to what `onError` fires.
      (error) => reportOfRun(createRun(copy, fire, onRunOutcome), error, 'key'),
    );
  }
  return isListed(copy, 'events', fire);
}

/** An event arrives at a copy. */
export function receive(this: Copy, fire: Fire): void {
  const { cancelOn, dialect } = this.config;
  if ((cancelOn.length || dialect?.matches) && !applyCancelOn(this, fire)) return;
  const run = createRun(this, fire, onRunOutcome);
  fire.awaiter?.onRun(run);
  const reason = match(run);
  if (reason) skip(run, reason);
  else admit(run);
}
