import { QueryClient } from '@tanstack/query-core';
import { useQueryCondition } from '@triggery/query';
import { fromQuery } from '@triggery/query/source';
import { expectTypeOf, test } from 'vitest';
import { trigger, type Schema } from '../../testing/__tests__/adapters/schema.ts';

const client = new QueryClient();

test('a selector is needed unless the condition allows undefined', () => {
  useQueryCondition(trigger, 'name', client, ['name']);
  useQueryCondition(trigger, 'count', client, ['list'], (list?: string[]) => list?.length ?? 0);
  // @ts-expect-error the entry may be missing
  useQueryCondition(trigger, 'count', client, ['count']);
  // @ts-expect-error the selector must handle a missing entry
  useQueryCondition(trigger, 'count', client, ['list'], (list: string[]) => list.length);
  // @ts-expect-error the selector may not pass undefined on
  useQueryCondition<number, Schema, 'count'>(trigger, 'count', client, ['count'], (count) => count);
});

test('a source has the type of its data, or of what it selects', () => {
  expectTypeOf(fromQuery<string>(client, ['name']).get()).toEqualTypeOf<string | undefined>();
  expectTypeOf(
    fromQuery(client, ['list'], (list?: string[]) => list?.length ?? 0).get(),
  ).toEqualTypeOf<number>();
});
