'use client';

import type { ConditionKey, ConditionMap, Trigger, TriggerSchema } from '@triggery/core';
import { useCondition } from '@triggery/react';
import type { QueryClientLike, QueryKey } from './types.ts';

export type { QueryClientLike };

type Selector<Data, Value> = (data: Data | undefined) => Value;

/** A missing entry is `undefined`, so only a condition that allows it can go without a selector. */
type SelectorArgument<Data, Value> = undefined extends Value
  ? [selector?: Selector<Data, Value>]
  : [selector: Selector<Data, Value>];

/** Provides a condition from the cache. Only runs read it; it never fetches or causes a render. */
export function useQueryCondition<T, S extends TriggerSchema, K extends ConditionKey<S>>(
  trigger: Trigger<S>,
  name: K,
  queryClient: QueryClientLike,
  queryKey: QueryKey,
  selector: Selector<T, ConditionMap<S>[K]>,
): void;
export function useQueryCondition<T, S extends TriggerSchema, K extends ConditionKey<S>>(
  trigger: Trigger<S>,
  name: K,
  queryClient: QueryClientLike,
  queryKey: QueryKey,
  ...selector: SelectorArgument<T, ConditionMap<S>[K]>
): void;
export function useQueryCondition<T, S extends TriggerSchema, K extends ConditionKey<S>>(
  trigger: Trigger<S>,
  name: K,
  queryClient: QueryClientLike,
  queryKey: QueryKey,
  selector?: Selector<T, ConditionMap<S>[K]>,
): void {
  useCondition(trigger, name, () => {
    const data = queryClient.getQueryData(queryKey);
    return selector ? selector(data as T | undefined) : (data as ConditionMap<S>[K]);
  });
}
