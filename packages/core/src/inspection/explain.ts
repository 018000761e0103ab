import { ANY_EVENT, isCopy, receiversOf } from '../engine/routes.ts';
import type { Copy, Place } from '../engine/state.ts';
import { THROTTLE_WINDOW } from '../engine/timers.ts';
import { wiringOf } from '../engine/wiring.ts';
import { nearestName } from '../registry/nearest-name.ts';
import { OTHER_CORE, triggerOfOtherCore } from '../registry/other-cores.ts';
import { placeOf, topOf } from '../runtime/runtime.ts';
import type { Key } from '../types/context.ts';
import type { Runtime } from '../types/runtime.ts';

export interface Explanation {
  readonly triggerId: string;
  /** Nothing known stands in the way. `when` and `key` need a payload, so they are not asked. */
  readonly willRun: boolean;
  /** A record's skip reason, `scope-instances-open`, `cancel-on` or `predicate`. */
  readonly reason?: string;
  readonly instance?: Key;
}

const MISSING = 'missing-required-condition:';

function copiesReached(place: Place, eventName: string): Copy[] {
  return receiversOf(place, eventName).filter(isCopy);
}

function isThrottling({ lanes }: Copy): boolean {
  return !!lanes.get(undefined)?.timers?.has(THROTTLE_WINDOW);
}

function laneObstacle(copy: Copy): string | undefined {
  const { config, lanes } = copy;
  const { concurrency } = config;
  const lane = lanes.get(undefined);
  const running = lane?.running.size ?? 0;
  // A debounced or throttled event meets the lane as it will be later.
  if (isThrottling(copy)) return config.throttle!.trailing === false ? 'throttled' : undefined;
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
  return wiringOf(copy).unmet ?? (cancelOn.includes(eventName) ? undefined : laneObstacle(copy));
}

function explainCopy(copy: Copy, eventName: string): Explanation {
  const reason = obstacleFor(copy, eventName);
  const { instance } = copy.place;
  return {
    triggerId: copy.config.id,
    willRun: !reason,
    ...(reason && { reason }),
    ...(instance !== undefined && { instance }),
  };
}

/** What each trigger would do with an event fired now. It calls no handler and no getter. */
export function explain(runtime: Runtime, eventName: string): Explanation[] {
  return copiesReached(placeOf(runtime), eventName).map((copy) => explainCopy(copy, eventName));
}

function describeObstacle({ config }: Copy, reason: string): string {
  if (reason.startsWith(MISSING)) {
    return `it requires "${reason.slice(MISSING.length)}", which nothing provides. Register that condition or drop it from required`;
  }
  switch (reason) {
    case 'disabled':
      return 'it is disabled. Call enable()';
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

function describeDelay(copy: Copy): string {
  const { debounce, throttle } = copy.config;
  if (debounce) return ` after a debounce of ${debounce.ms} ms`;
  return isThrottling(copy) ? ` when its throttle window of ${throttle!.ms} ms ends` : '';
}

function describeCopy(copy: Copy, eventName: string): string {
  const { config, place } = copy;
  const reason = obstacleFor(copy, eventName);
  const where = place.parent ? ` (${place.scope} ${JSON.stringify(place.instance)})` : '';
  const subject = `"${config.id}"${where}`;
  if (reason === 'predicate')
    return `${subject} has a predicate, which decides when it sees the action.`;
  if (reason) return `${subject} will not run: ${describeObstacle(copy, reason)}.`;
  return `${subject} will run${describeDelay(copy)}${config.when ? ', if its when() passes' : ''}.`;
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
export function formatExplanation(runtime: Runtime, eventName: string): string {
  const place = placeOf(runtime);
  const lines = copiesReached(place, eventName).map((copy) => `- ${describeCopy(copy, eventName)}`);
  if (!lines.length) return describeSilence(place, eventName);
  return [`[triggery] If "${eventName}" is fired now:`, ...lines].join('\n');
}
