'use client';

import type { ConditionKey, ConditionMap, Trigger, TriggerSchema } from '@triggery/core';
import { useCondition } from '@triggery/react';

/** A vanilla store, or the hook that `create` returns. */
export interface ZustandStoreLike<T> {
  getState(): T;
}

/** Provides a condition from the store. Only runs read it, so a change causes no render. */
export function useZustandCondition<T, S extends TriggerSchema, K extends ConditionKey<S>>(
  trigger: Trigger<S>,
  name: K,
  store: ZustandStoreLike<T>,
  selector: (state: T) => ConditionMap<S>[K],
): void;
export function useZustandCondition<
  T extends ConditionMap<S>[K],
  S extends TriggerSchema,
  K extends ConditionKey<S>,
>(
  trigger: Trigger<S>,
  name: K,
  store: ZustandStoreLike<T>,
  selector?: (state: T) => ConditionMap<S>[K],
): void;
export function useZustandCondition<T, S extends TriggerSchema, K extends ConditionKey<S>>(
  trigger: Trigger<S>,
  name: K,
  store: ZustandStoreLike<T>,
  selector?: (state: T) => ConditionMap<S>[K],
): void {
  useCondition(trigger, name, () => {
    const state = store.getState();
    return selector ? selector(state) : (state as ConditionMap<S>[K]);
  });
}
