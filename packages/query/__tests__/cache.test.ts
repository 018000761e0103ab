// @vitest-environment happy-dom
import { QueryClient } from '@tanstack/query-core';
import { useQueryCondition } from '@triggery/query';
import { fromQuery } from '@triggery/query/source';
import { expect, it, onTestFinished } from 'vitest';
import {
  describeStoreAdapter,
  mountReader,
} from '../../testing/__tests__/adapters/store-adapter.tsx';

function createClient() {
  const client = new QueryClient();
  onTestFinished(() => client.clear());
  return client;
}

describeStoreAdapter({
  name: 'query',
  createStore(initial) {
    const client = createClient();
    client.setQueryData(['state', { id: 1 }], initial);
    return client;
  },
  setState: (client, next) => client.setQueryData(['state', { id: 1 }], next),
  useAdapter: (trigger, name, client, selector) =>
    useQueryCondition(trigger, name, client, ['state', { id: 1 }], selector),
  createSource: (client, selector, options) =>
    fromQuery(client, ['state', { id: 1 }], selector, options),
});

it('gives a missing entry as undefined, and creates none', async () => {
  const client = createClient();
  const readData = await mountReader((trigger) =>
    useQueryCondition(trigger, 'count', client, ['count']),
  );
  const readSelected = await mountReader((trigger) =>
    useQueryCondition(trigger, 'count', client, ['count'], (data) => data ?? -1),
  );
  expect([readData(), readSelected()]).toEqual([undefined, -1]);
  expect(client.getQueryCache().getAll()).toEqual([]);

  client.setQueryData(['count'], 4);

  expect([readData(), readSelected()]).toEqual([4, 4]);
});

it('emits for a fetch and a removal, and not for other keys or equal data', async () => {
  const client = createClient();
  const values: unknown[] = [];
  fromQuery(client, ['user'], (user) => ({ user })).subscribe((value) => values.push(value));
  const fetchUser = () =>
    client.fetchQuery({ queryKey: ['user'], queryFn: async () => ({ id: 1 }) });

  await fetchUser();
  await fetchUser();
  client.setQueryData(['other'], 1);
  client.removeQueries({ queryKey: ['user'] });

  expect(values).toEqual([{ user: { id: 1 } }, { user: undefined }]);
});
