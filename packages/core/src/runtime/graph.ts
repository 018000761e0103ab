import type { Place } from '../engine/state.ts';
import { addTo } from '../engine/wiring.ts';
import type { RuntimeGraph } from '../types/runtime.ts';

export function graphOf(place: Place): RuntimeGraph {
  const listeners = new Map<string, Set<string>>();
  const triggers = [...place.copies.values()].map(({ config, enabled }) => {
    const { id, scope, events, required, schedule, concurrency } = config;
    for (const name of events) addTo(listeners, name, id);
    return {
      id,
      scope,
      events: [...events],
      required: [...required],
      schedule,
      concurrency,
      enabled,
    };
  });
  const eventIndex = Object.fromEntries([...listeners].map(([name, ids]) => [name, [...ids]]));
  return { triggers, eventIndex };
}
