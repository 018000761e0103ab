'use client';

import type { ConditionKey, ConditionMap, Trigger, TriggerSchema } from '@triggery/core';
import { useCondition } from '@triggery/react';
import type { JotaiAtomLike, JotaiStoreLike } from './types.ts';

export type { JotaiAtomLike, JotaiStoreLike };

/** Provides a condition from an atom. Only runs read it, so a change causes no render. */
export function useJotaiCondition<V, S extends TriggerSchema, K extends ConditionKey<S>>(
  trigger: Trigger<S>,
  name: K,
  store: JotaiStoreLike,
  atom: JotaiAtomLike<V>,
  selector: (value: V) => ConditionMap<S>[K],
): void;
export function useJotaiCondition<
  V extends ConditionMap<S>[K],
  S extends TriggerSchema,
  K extends ConditionKey<S>,
>(
  trigger: Trigger<S>,
  name: K,
  store: JotaiStoreLike,
  atom: JotaiAtomLike<V>,
  selector?: (value: V) => ConditionMap<S>[K],
): void;
export function useJotaiCondition<V, S extends TriggerSchema, K extends ConditionKey<S>>(
  trigger: Trigger<S>,
  name: K,
  store: JotaiStoreLike,
  atom: JotaiAtomLike<V>,
  selector?: (value: V) => ConditionMap<S>[K],
): void {
  useCondition(trigger, name, () => {
    const value = store.get(atom);
    return selector ? selector(value as V) : (value as ConditionMap<S>[K]);
  });
}
