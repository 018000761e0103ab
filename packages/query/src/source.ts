import { createStoreSource, type StoreSourceOptions } from '@bundled/store-source';
import type { StoreSource } from '@triggery/core';
import type { Uninferred } from '@triggery/core/internal';
import type { QueryKey, SubscribableQueryClient } from './types.ts';

/** The selected part of a query's cached data, which is `undefined` while missing. Never fetches. */
export function fromQuery<Data, Value = Data | undefined>(
  client: SubscribableQueryClient,
  queryKey: QueryKey,
  selector?: (data: Data | undefined) => Value,
  options?: StoreSourceOptions<Value>,
): StoreSource<Uninferred<Value>> {
  return createStoreSource(
    {
      read: () => client.getQueryData(queryKey) as Data | undefined,
      watch: (notify) => client.getQueryCache().subscribe(notify),
    },
    selector,
    options,
  );
}
