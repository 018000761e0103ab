import type { AnyTrigger, TriggerInspectSnapshot, Trigger, TriggerSchema } from '@triggery/core';
import { watchHistory, watchLatestRecord, watchRunning, type Watch } from '@triggery/core/internal';
import { useMemo, useSyncExternalStore } from 'react';
import { useRuntime, useRuntimeWith } from './context.ts';

const NO_RECORDS: readonly TriggerInspectSnapshot[] = [];

/** The server and the first hydrating render agree on `initial`. */
function useWatch<Value>({ subscribe, get }: Watch<Value>, initial: Value): Value {
  return useSyncExternalStore(subscribe, get, () => initial);
}

/** Whether a run is in flight or waiting, in the lane of `key` or in any. */
export function useRunning(trigger: AnyTrigger, key?: string | number): boolean {
  const runtime = useRuntimeWith(trigger);
  const watch = useMemo(() => watchRunning(runtime, trigger, key), [runtime, trigger, key]);
  return useWatch(watch, false);
}

/** The trigger's latest record; `undefined` before any run, or with the inspector off. */
export function useInspect<S extends TriggerSchema>(
  trigger: Trigger<S>,
): TriggerInspectSnapshot | undefined {
  const runtime = useRuntimeWith(trigger);
  const watch = useMemo(() => watchLatestRecord(runtime, trigger), [runtime, trigger]);
  return useWatch(watch, undefined);
}

/** The latest records of all triggers, newest first. */
export function useInspectHistory(limit: number = 20): readonly TriggerInspectSnapshot[] {
  const runtime = useRuntime();
  const watch = useMemo(() => watchHistory(runtime, limit), [runtime, limit]);
  return useWatch(watch, NO_RECORDS);
}
