import type { Item, ItemAddress, Space } from '../types/store.ts';
import { type Sql, select } from './database.ts';
import { keyOf } from './keys.ts';

export interface ItemRow {
  readonly id_json: string;
  readonly value_json: string;
  readonly version: string;
}

export function toItem(row: ItemRow): Item {
  return { id: JSON.parse(row.id_json), value: JSON.parse(row.value_json), version: row.version };
}

export async function getItem(sql: Sql, address: ItemAddress): Promise<Item | undefined> {
  const [row] = await select<ItemRow>(
    sql,
    `SELECT id_json, value_json, version FROM triggery.items
     WHERE group_key = $1 AND item_key = $2`,
    [keyOf(address.space, address.group), keyOf(address.id)],
  );
  return row && toItem(row);
}

/** In the order in which they were created. */
export async function listItems(sql: Sql, space: Space, group: string): Promise<Item[]> {
  const rows = await select<ItemRow>(
    sql,
    `SELECT id_json, value_json, version FROM triggery.items
     WHERE group_key = $1 ORDER BY position`,
    [keyOf(space, group)],
  );
  return rows.map(toItem);
}

export async function listGroups(sql: Sql) {
  const rows = await select<{ group_json: string; count: number }>(
    sql,
    `SELECT group_json, count(*)::int AS count FROM triggery.items
     GROUP BY group_json ORDER BY group_json COLLATE "C"`,
  );
  return rows.map(({ group_json, count }) => {
    const [space, group] = JSON.parse(group_json) as [Space, string];
    return { space, group, count };
  });
}
