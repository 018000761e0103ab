'use client';

import type { ConditionKey, ConditionMap, Trigger, TriggerSchema } from '@triggery/core';
import { useCondition } from '@triggery/react';
import { fromSignal } from './source.ts';
import type { SignalLike } from './signal.ts';

export type { SignalLike };

/** Provides a condition from a signal. Only runs read it, so a change causes no render. */
export function useSignalCondition<V, S extends TriggerSchema, K extends ConditionKey<S>>(
  trigger: Trigger<S>,
  name: K,
  signal: SignalLike<V>,
  selector: (value: V) => ConditionMap<S>[K],
): void;
export function useSignalCondition<
  V extends ConditionMap<S>[K],
  S extends TriggerSchema,
  K extends ConditionKey<S>,
>(
  trigger: Trigger<S>,
  name: K,
  signal: SignalLike<V>,
  selector?: (value: V) => ConditionMap<S>[K],
): void;
export function useSignalCondition<V, S extends TriggerSchema, K extends ConditionKey<S>>(
  trigger: Trigger<S>,
  name: K,
  signal: SignalLike<V>,
  selector?: (value: V) => ConditionMap<S>[K],
): void {
  useCondition(trigger, name, fromSignal(signal, selector).get);
}
