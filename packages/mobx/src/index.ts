'use client';

import type { ConditionKey, ConditionMap, Trigger, TriggerSchema } from '@triggery/core';
import { useCondition } from '@triggery/react';
import { fromObservable } from './source.ts';

/** Provides a condition from observables. Only runs call `read`, and no reaction tracks it. */
export function useMobxCondition<S extends TriggerSchema, K extends ConditionKey<S>>(
  trigger: Trigger<S>,
  name: K,
  read: () => ConditionMap<S>[K],
): void {
  useCondition(trigger, name, fromObservable(read).get);
}
