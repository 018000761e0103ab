import type { ActionFn, EventKey, EventMap, Trigger, TriggerSchema } from '@triggery/core';
import type { SourceOf } from '@triggery/core/internal';
import { useCallback } from 'react';
import { useRuntimeWith } from './context.ts';
import { useLease } from './lease.ts';

/** A stable function that fires the event on the active runtime. */
export function useEvent<S extends TriggerSchema, K extends EventKey<S>>(
  trigger: Trigger<S>,
  name: K,
): ActionFn<EventMap<S>[K]> {
  const runtime = useRuntimeWith(trigger);
  return useCallback((payload?: unknown) => runtime.fire<string>(name, payload), [runtime, name]);
}

/** While mounted, fires the event with each value of a source. The source must be stable. */
export function useSourceEvent<S extends TriggerSchema, K extends EventKey<S>>(
  trigger: Trigger<S>,
  name: K,
  source: SourceOf<EventMap<S>[K]> | null | undefined,
): void {
  const emit = useEvent(trigger, name) as (payload?: unknown) => void;
  useLease(() => source?.subscribe(emit), [source, emit]);
}
