import { describeError } from '../engine/errors.ts';
import { ANY_EVENT, isCopy, receiversOf } from '../engine/routes.ts';
import type { Copy, Place } from '../engine/state.ts';
import { THROTTLE_WINDOW } from '../engine/timers.ts';
import { wiringOf } from '../engine/wiring.ts';
import { nearestName } from '../registry/nearest-name.ts';
import { OTHER_CORE, triggerOfOtherCore } from '../registry/other-cores.ts';
import { placeOf, topOf } from '../runtime/runtime.ts';
import type { Key } from '../types/context.ts';
import type { Runtime } from '../types/runtime.ts';
import { probe, type Probe } from './probe.ts';

export interface Explanation {
  readonly triggerId: string;
  /** Nothing known stands in the way. Without a payload, `when` and `key` are not asked. */
  readonly willRun: boolean;
  /** A record's skip reason, `scope-instances-open`, `cancel-on`, `predicate` or `errored`. */
  readonly reason?: string;
  readonly instance?: Key;
  /** What `key` gave for the payload. */
  readonly key?: Key;
  /** What `when` or `key` threw. */
  readonly error?: unknown;
}

export interface ExplainOptions {
  /** If it is there, even as `undefined`, `when` and `key` are asked. */
  readonly payload?: unknown;
}

/** An explanation, with the conditions that `when` read on the way to it. */
export interface Finding {
  readonly explanation: Explanation;
  readonly values: ReadonlyMap<string, unknown>;
}

const MISSING = 'missing-required-condition:';

function copiesReached(place: Place, eventName: string): Copy[] {
  return receiversOf(place, eventName).filter(isCopy);
}

function isThrottling({ lanes }: Copy, key: Key | undefined): boolean {
  return !!lanes.get(key)?.timers?.has(THROTTLE_WINDOW);
}

function laneObstacle(copy: Copy, key: Key | undefined): string | undefined {
  const { config, lanes } = copy;
  const { concurrency } = config;
  const lane = lanes.get(key);
  const running = lane?.running.size ?? 0;
  // A debounced or throttled event meets the lane as it will be later.
  if (isThrottling(copy, key)) return config.throttle!.trailing === false ? 'throttled' : undefined;
  if (config.debounce || running < config.parallel) return;
  if (concurrency === 'exhaust' || concurrency === 'take-first') {
    return `concurrency-${concurrency}`;
  }
  if (concurrency === 'queue' && (lane?.waiting.size ?? 0) >= config.maxQueued) return 'queue-full';
}

function obstacleFor(copy: Copy, eventName: string): string | undefined {
  const { events, cancelOn } = copy.config;
  if (copy.muted) return 'scope-instances-open';
  if (!events.includes(eventName)) return cancelOn.includes(eventName) ? 'cancel-on' : 'predicate';
  if (!copy.enabled) return 'disabled';
  return wiringOf(copy).unmet;
}

function hasPayload(options: ExplainOptions): boolean {
  return 'payload' in Object(options);
}

function examine(copy: Copy, eventName: string, options: ExplainOptions): Finding {
  const obstacle = obstacleFor(copy, eventName);
  const isAsked = !obstacle && hasPayload(options);
  const asked: Probe = isAsked ? probe(copy, eventName, options.payload) : { values: new Map() };
  const { key, values } = asked;
  // An event in `cancelOn` clears the lane before it runs.
  const meetsLane = !copy.config.cancelOn.includes(eventName);
  const reason = obstacle ?? asked.reason ?? (meetsLane ? laneObstacle(copy, key) : undefined);
  const { instance } = copy.place;
  const explanation = {
    triggerId: copy.config.id,
    willRun: !reason,
    ...(reason && { reason }),
    ...(instance !== undefined && { instance }),
    ...(key !== undefined && { key }),
    ...('error' in asked && { error: asked.error }),
  };
  return { explanation, values };
}

function checkOptions(options: ExplainOptions): void {
  if (Object.keys(Object(options)).every((field) => field === 'payload')) return;
  throw new Error('[triggery] Give the payload as an option: explain(runtime, name, { payload }).');
}

export function findingsFor(
  runtime: Runtime,
  eventName: string,
  options: ExplainOptions,
): Finding[] {
  return copiesReached(placeOf(runtime), eventName).map((copy) =>
    examine(copy, eventName, options),
  );
}

/**
 * What each trigger would do with an event fired now. It calls no handler and leaves no record.
 * With a `payload` it calls `when`, the getters that this reads, and `key`.
 */
export function explain(
  runtime: Runtime,
  eventName: string,
  options: ExplainOptions = {},
): Explanation[] {
  checkOptions(options);
  return findingsFor(runtime, eventName, options).map(({ explanation }) => explanation);
}

function describeObstacle({ config }: Copy, reason: string, error: unknown): string {
  if (reason.startsWith(MISSING)) {
    return `it requires "${reason.slice(MISSING.length)}", which nothing provides. Register that condition or drop it from required`;
  }
  switch (reason) {
    case 'disabled':
      return 'it is disabled. Call enable()';
    case 'when':
      return 'its when() returns false';
    case 'errored':
      return `its when() or key() throws ${describeError(error)}`;
    case 'cancel-on':
      return 'this event is in its cancelOn, so it only cancels';
    case 'scope-instances-open':
      return `instances of its scope "${config.scope}" are open, and their copies take its events`;
    case 'throttled':
      return `its throttle lets one event through every ${config.throttle!.ms} ms, and one just has`;
    case 'queue-full':
      return `its queue is full (maxQueued: ${config.maxQueued})`;
    default:
      return `a run is in flight and its concurrency is "${config.concurrency}"`;
  }
}

function describeDelay(copy: Copy, key: Key | undefined): string {
  const { debounce, throttle } = copy.config;
  if (debounce) return ` after a debounce of ${debounce.ms} ms`;
  return isThrottling(copy, key) ? ` when its throttle window of ${throttle!.ms} ms ends` : '';
}

function describeCopy(copy: Copy, eventName: string, options: ExplainOptions): string {
  const { config, place } = copy;
  const { reason, key, error } = examine(copy, eventName, options).explanation;
  const where = place.parent ? ` (${place.scope} ${JSON.stringify(place.instance)})` : '';
  const subject = `"${config.id}"${where}`;
  if (reason === 'predicate')
    return `${subject} has a predicate, which decides when it sees the action.`;
  if (reason) return `${subject} will not run: ${describeObstacle(copy, reason, error)}.`;
  const proviso = config.when && !hasPayload(options) ? ', if its when() passes' : '';
  return `${subject} will run${describeDelay(copy, key)}${proviso}.`;
}

function describeSilence(place: Place, eventName: string): string {
  const { routes } = topOf(place);
  const start = `[triggery] No trigger listens to "${eventName}"`;
  if (receiversOf(place, eventName).length) return `${start}; only on() or a waiting run does.`;
  if (routes.has(eventName)) return `${start} in this scope instance, above it or below it.`;
  const stranger = triggerOfOtherCore(place, eventName);
  if (stranger !== undefined) return `${start} here: "${stranger}" is from ${OTHER_CORE}.`;
  const nearest = nearestName(
    eventName,
    [...routes.keys()].filter((name) => name !== ANY_EVENT),
  );
  return nearest === undefined ? `${start}.` : `${start}. Did you mean "${nearest}"?`;
}

/** `explain` in words, with the nearest event name if nothing listens. */
export function formatExplanation(
  runtime: Runtime,
  eventName: string,
  options: ExplainOptions = {},
): string {
  checkOptions(options);
  const place = placeOf(runtime);
  const lines = copiesReached(place, eventName).map(
    (copy) => `- ${describeCopy(copy, eventName, options)}`,
  );
  if (!lines.length) return describeSilence(place, eventName);
  return [`[triggery] If "${eventName}" is fired now:`, ...lines].join('\n');
}
