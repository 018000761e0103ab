import type {
  ActionHandler,
  ActionKey,
  ConditionKey,
  ConditionMap,
  Trigger,
  TriggerSchema,
} from '@triggery/core';
import {
  connectPort,
  setInlineCondition,
  type HookPort,
  type NamedTrigger,
} from '@triggery/core/internal';
import { useRuntimeWith, useScope } from './context.ts';
import { useLatest } from './latest.ts';
import { useLease } from './lease.ts';

/** Registers once per mount, and calls the closure of the latest committed render. */
export function usePort(
  kind: HookPort['kind'],
  trigger: NamedTrigger,
  name: HookPort['name'],
  closure: HookPort['fn'],
): void {
  const runtime = useRuntimeWith(trigger);
  const scope = useScope();
  const latest = useLatest(closure);
  const triggerId = trigger.id;
  useLease(() => {
    const fn = (payload: never): unknown => latest.current(payload);
    return connectPort(runtime, { kind, triggerId, name, scope, fn });
  }, [runtime, kind, triggerId, name, scope, latest]);
}

/** Provides a condition while mounted. Only runs call the getter, and always the newest one. */
export function useCondition<S extends TriggerSchema, K extends ConditionKey<S>>(
  trigger: Trigger<S>,
  name: K,
  getter: () => ConditionMap<S>[K],
  _deps?: readonly unknown[],
): void {
  usePort('condition', trigger, name, getter);
}

/** Performs an action while mounted, beside any other subscriber. Its result answers `call`. */
export function useAction<S extends TriggerSchema, K extends ActionKey<S>>(
  trigger: Trigger<S>,
  name: K,
  handler: ActionHandler<S, K>,
): void {
  usePort('subscriber', trigger, name, handler);
}

/** Sets an inline condition on the active runtime's copy. The value outlives the component. */
export function useSetCondition<S extends TriggerSchema, K extends ConditionKey<S>>(
  trigger: Trigger<S>,
  name: K,
  value: ConditionMap<S>[K] | null,
): void {
  const runtime = useRuntimeWith(trigger);
  useLease(
    () => setInlineCondition(runtime, trigger, name, value),
    [runtime, trigger, name, value],
  );
}
