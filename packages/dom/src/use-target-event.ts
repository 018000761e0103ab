import type { EventKey, EventMap, Source, Trigger, TriggerSchema } from '@triggery/core';
import type { SourceOf } from '@triggery/core/internal';
import { useSourceEvent } from '@triggery/react';
import { useEffect, useInsertionEffect, useMemo, useRef } from 'react';
import { followRef } from './follow-ref.ts';
import type { Mapping } from './options.ts';
import type { Ref } from './watch-ref.ts';

interface Attachment<Target, Raw> extends Mapping<Raw, unknown> {
  readonly ref: Ref<Target> | null | undefined;
  sourceOf(target: Target, mapPayload: (raw: Raw) => unknown): Source<unknown>;
  /** The option values that `sourceOf` uses. Only a change in one of them attaches anew. */
  readonly deps: readonly unknown[];
}

/** Fires the event from whatever the ref holds, through the latest committed `mapPayload`. */
export function useTargetEvent<S extends TriggerSchema, K extends EventKey<S>, Target, Raw>(
  trigger: Trigger<S>,
  name: K,
  { ref, sourceOf, mapPayload, deps }: Attachment<Target, Raw>,
): void {
  const latestMap = useRef(mapPayload);
  useInsertionEffect(() => {
    latestMap.current = mapPayload;
  });
  const source = useMemo(() => {
    const map = (raw: Raw): unknown => (latestMap.current ? latestMap.current(raw) : raw);
    return ref && followRef(ref, (target) => sourceOf(target, map));
  }, [ref, ...deps]);
  useSourceEvent(trigger, name, source as SourceOf<EventMap<S>[K]> | null | undefined);
  // Covers the refs that cannot be watched.
  useEffect(() => source?.sync());
}
