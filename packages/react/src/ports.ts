import type {
  ActionHandler,
  ActionKey,
  ConditionKey,
  ConditionMap,
  Trigger,
  TriggerSchema,
} from '@triggery/core';
import {
  createHookPort,
  setInlineCondition,
  type HookPort,
  type NamedTrigger,
  type PortAddress,
} from '@triggery/core/internal';
import { useEffect, useInsertionEffect, useMemo } from 'react';
import { useRuntimeWith, useScope } from './context.ts';
import { useLease } from './lease.ts';

/** Registers once per mount, and calls the closure of the latest committed render. */
export function usePort(
  kind: PortAddress['kind'],
  trigger: NamedTrigger,
  name: PortAddress['name'],
  closure: HookPort['fn'],
): void {
  const runtime = useRuntimeWith(trigger);
  const scope = useScope();
  const triggerId = trigger.id;
  // A port that is being replaced keeps its own closure, for whatever is flushed as it leaves.
  const port = useMemo(
    () => createHookPort(runtime, { kind, triggerId, name, scope }, closure),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- later closures are set below
    [runtime, kind, triggerId, name, scope],
  );
  // A render that suspends never gets here.
  useInsertionEffect(() => {
    port.fn = closure;
  });
  useLease(port.connect, [port]);
  useEffect(() => port.check(), [port]);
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
