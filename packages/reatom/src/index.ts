'use client';

import type { ConditionKey, ConditionMap, Trigger, TriggerSchema } from '@triggery/core';
import { useCondition } from '@triggery/react';
import { captureContext, type ReatomReadableLike } from './atom.ts';

export type { ReatomReadableLike };

/** Provides a condition from an atom. Only runs read it, and no effect tracks it. */
export function useReatomCondition<V, S extends TriggerSchema, K extends ConditionKey<S>>(
  trigger: Trigger<S>,
  name: K,
  atom: ReatomReadableLike<V>,
  selector: (value: V) => ConditionMap<S>[K],
): void;
export function useReatomCondition<
  V extends ConditionMap<S>[K],
  S extends TriggerSchema,
  K extends ConditionKey<S>,
>(
  trigger: Trigger<S>,
  name: K,
  atom: ReatomReadableLike<V>,
  selector?: (value: V) => ConditionMap<S>[K],
): void;
export function useReatomCondition<V, S extends TriggerSchema, K extends ConditionKey<S>>(
  trigger: Trigger<S>,
  name: K,
  atom: ReatomReadableLike<V>,
  selector?: (value: V) => ConditionMap<S>[K],
): void {
  const inContext = captureContext();
  useCondition(trigger, name, () =>
    inContext(() => (selector ? selector(atom()) : (atom() as ConditionMap<S>[K]))),
  );
}
