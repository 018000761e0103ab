import type { Runtime, Source, TriggerInspectSnapshot, TriggerSchema } from '@triggery/core';
import {
  createHookEmitter,
  createInlineTrigger,
  setInlineCondition,
  watchHistory,
  watchLatestRecord,
  watchRunning,
  type NamedTrigger,
  type UseInlineTriggerConfig,
  type Watch,
} from '@triggery/core/internal';
import { useLease, type Release } from './lease.ts';
import type { Host } from './provided.ts';

/** What a framework adds for the hooks that take or give a changing value. */
export interface Reactivity<Output = unknown> {
  readonly host: Host;
  /**
   * Follows a value in any of the framework's forms, and returns its reader. `onChange` comes after
   * the providers have moved, so a new value is never given to a scope instance that is leaving.
   */
  follow(input: unknown, onChange: () => void): () => unknown;
  /** A value that components can track, and its setter. */
  cell(initial: unknown): readonly [Output, (value: unknown) => void];
}

/** A lease that is also renewed when its input changes. */
function useLeaseWith<Input>(
  { host, follow }: Reactivity,
  trigger: NamedTrigger | undefined,
  input: unknown,
  acquire: (runtime: Runtime, value: Input) => Release,
): void {
  const read = follow(input, () => renew());
  const { renew } = useLease(host, trigger, (runtime) => acquire(runtime, read() as Input));
}

export function bindInlineCondition(
  reactivity: Reactivity,
  trigger: NamedTrigger,
  name: string,
  input: unknown,
): void {
  useLeaseWith(reactivity, trigger, input, (runtime, value) =>
    setInlineCondition(runtime, trigger, name, value),
  );
}

export function bindSource(
  reactivity: Reactivity,
  trigger: NamedTrigger,
  name: string,
  input: unknown,
): void {
  // Some stores are functions, and must not be taken for getters.
  const isSource = typeof input === 'function' && 'subscribe' in input;
  useLeaseWith<Source<unknown> | null | undefined>(
    reactivity,
    trigger,
    isSource ? () => input : input,
    (runtime, source) => source?.subscribe(createHookEmitter(runtime, trigger, name)),
  );
}

export function bindInlineTrigger<S extends TriggerSchema>(
  { host, follow }: Reactivity,
  config: UseInlineTriggerConfig<S>,
): void {
  const trigger = createInlineTrigger(() => config);
  const { provided } = useLease(host, undefined, trigger.mount);
  follow(
    () => config.on,
    () => trigger.expectEvent(provided.runtime, config.on),
  );
}

/** `initial` is what the server shows. */
function useWatch<Output, Input, Value>(
  reactivity: Reactivity<Output>,
  trigger: NamedTrigger | undefined,
  input: unknown,
  initial: Value,
  createWatch: (runtime: Runtime, value: Input) => Watch<Value>,
): Output {
  const [output, set] = reactivity.cell(initial);
  useLeaseWith<Input>(reactivity, trigger, input, (runtime, value) => {
    const watch = createWatch(runtime, value);
    const show = (): void => set(watch.get());
    show();
    return watch.subscribe(show);
  });
  return output;
}

export function bindRunning<Output>(
  reactivity: Reactivity<Output>,
  trigger: NamedTrigger,
  key: unknown,
): Output {
  return useWatch(
    reactivity,
    trigger,
    key,
    false,
    (runtime, current: string | number | undefined) => watchRunning(runtime, trigger, current),
  );
}

export function bindLatestRecord<Output>(
  reactivity: Reactivity<Output>,
  trigger: NamedTrigger,
): Output {
  return useWatch(reactivity, trigger, undefined, undefined, (runtime) =>
    watchLatestRecord(runtime, trigger),
  );
}

export function bindHistory<Output>(reactivity: Reactivity<Output>, limit: unknown): Output {
  const none: readonly TriggerInspectSnapshot[] = [];
  return useWatch(reactivity, undefined, limit, none, watchHistory);
}
