import type { Key } from '../../types/context.ts';
import type { TriggerInspectSnapshot } from '../../types/records.ts';
import type { Runtime } from '../../types/runtime.ts';
import type { TriggerSchema } from '../../types/schema.ts';
import type { Source } from '../../types/source.ts';
import type { Trigger } from '../../types/trigger.ts';
import type { NamedTrigger } from '../adoption.ts';
import { setInlineCondition } from '../inline-condition.ts';
import { createInlineTrigger, type UseInlineTriggerConfig } from '../inline-trigger.ts';
import { watchHistory, watchLatestRecord, watchRunning, type Watch } from '../watch.ts';
import { useLease, type Release } from './lease.ts';
import type { Host } from './site.ts';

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
    (runtime, source) => source?.subscribe(runtime.emitter(trigger as Trigger, name)),
  );
}

export function bindInlineTrigger<S extends TriggerSchema>(
  { host, follow }: Reactivity,
  config: UseInlineTriggerConfig<S>,
): void {
  const trigger = createInlineTrigger(() => config);
  const { site } = useLease(host, undefined, trigger.mount);
  follow(
    () => config.on,
    () => trigger.expectEvent(site.runtime, config.on),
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
  return useWatch(reactivity, trigger, key, false, (runtime, current: Key | undefined) =>
    watchRunning(runtime, trigger, current),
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
