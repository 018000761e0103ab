'use client';

import type { ConditionKey, ConditionMap, Trigger, TriggerSchema } from '@triggery/core';
import { useCondition } from '@triggery/react';
import type { QueryClientLike, QueryKey } from './types.ts';

export type { QueryClientLike };

/**
 * Provides a condition from the cache. Only runs read it; it never fetches or causes a render.
 * A missing entry is `undefined`, whatever the condition's type, unless the selector replaces it.
 */
export function useQueryCondition<T, S extends TriggerSchema, K extends ConditionKey<S>>(
  trigger: Trigger<S>,
  name: K,
  queryClient: QueryClientLike,
  queryKey: QueryKey,
  selector?: (data: T | undefined) => ConditionMap<S>[K] | undefined,
): void {
  useCondition(trigger, name, () => {
    const data = queryClient.getQueryData(queryKey);
    return (selector ? selector(data as T | undefined) : data) as ConditionMap<S>[K];
  });
}
