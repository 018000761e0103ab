import type { Runtime } from '@triggery/core';
import { describeCopies, type CopyDescription } from '@triggery/core/internal';
import { countOf, formatDuration } from './words.ts';

/** A trigger's copies taken together: it is enabled, lacks or handles what any of them does. */
export interface TriggerSummary extends Omit<CopyDescription, 'instance'> {
  readonly instances: number;
}

export function union<Item>(first: Iterable<Item>, second: Iterable<Item>): Item[] {
  return [...new Set([...first, ...second])];
}

export function summarizeTriggers(runtime: Runtime): TriggerSummary[] {
  const summaries = new Map<string, TriggerSummary>();
  for (const { instance, ...copy } of describeCopies(runtime)) {
    const known = summaries.get(copy.triggerId) ?? { ...copy, instances: 0 };
    summaries.set(copy.triggerId, {
      ...known,
      enabled: known.enabled || copy.enabled,
      missing: union(known.missing, copy.missing),
      actions: union(known.actions, copy.actions),
      instances: known.instances + (instance === undefined ? 0 : 1),
    });
  }
  return [...summaries.values()];
}

export function describeSettings(trigger: TriggerSummary): string[] {
  const { concurrency, debounceMs, throttleMs, instances } = trigger;
  const debounce = debounceMs !== undefined && `debounce ${formatDuration(debounceMs)}`;
  const throttle = throttleMs !== undefined && `throttle ${formatDuration(throttleMs)}`;
  return [concurrency, debounce, throttle, instances && countOf(instances, 'instance')].flatMap(
    (words) => words || [],
  );
}
