import type { ActionFn, EventKey, EventMap, Trigger, TriggerSchema } from '@triggery/core';
import { createHookEmitter, type SourceOf } from '@triggery/core/internal';
import { useMemo } from 'react';
import { useRuntimeWith } from './context.ts';
import { useLease } from './lease.ts';

/** A stable function that fires the event on the active runtime. */
export function useEvent<S extends TriggerSchema, K extends EventKey<S>>(
  trigger: Trigger<S>,
  name: K,
): ActionFn<EventMap<S>[K]> {
  const runtime = useRuntimeWith(trigger);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the trigger only types the emitter
  return useMemo(() => createHookEmitter(runtime, trigger, name), [runtime, name]);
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
