import { QueryClient } from '@tanstack/query-core';
import { useQueryCondition } from '@triggery/query';
import { fromQuery } from '@triggery/query/source';
import { expectTypeOf, test } from 'vitest';
import { trigger, type Schema } from '../../testing/__tests__/adapters/schema.ts';

const client = new QueryClient();

test('a selector is optional, and may pass a missing entry on', () => {
  useQueryCondition(trigger, 'count', client, ['count']);
  useQueryCondition<{ n: number }, Schema, 'count'>(trigger, 'count', client, ['n'], (d) => d?.n);
  useQueryCondition(trigger, 'count', client, ['n'], (d?: { n: number }) => d?.n);
  // @ts-expect-error the selector must handle a missing entry
  useQueryCondition(trigger, 'count', client, ['list'], (list: string[]) => list.length);
  // @ts-expect-error the condition is a number
  useQueryCondition(trigger, 'count', client, ['list'], (list?: string[]) => list?.[0]);
});

test('a source has the type of its data, or of what it selects', () => {
  expectTypeOf(fromQuery<string>(client, ['name']).get()).toEqualTypeOf<string | undefined>();
  expectTypeOf(
    fromQuery(client, ['list'], (list?: string[]) => list?.length ?? 0).get(),
  ).toEqualTypeOf<number>();
});
