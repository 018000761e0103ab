import type { Item, ItemAddress, ItemPage, PageRange, Space } from '../types/store.ts';
import { type Sql, bytesBefore, select } from './database.ts';
import { keyOf } from './keys.ts';

export interface ItemRow {
  readonly id_json: string;
  readonly value_json: string;
  readonly version: string;
}

export interface PageRow extends ItemRow {
  readonly at: number;
  readonly has_more: boolean;
}

/** A page ends with the item that takes it past this size. */
const PAGE_BYTES = 2_000_000;
export const BATCH_ITEMS = 1000;

/** SQL for a page of the group `$1`, after the position `$2`, of at most `$3` items. */
export function pageQuery(condition = 'true'): string {
  return `SELECT position::float8 AS at, id_json, value_json, version, has_more FROM (
      SELECT *, ${bytesBefore('octet_length(value_json)', 'ORDER BY position')} AS bytes_before,
        lead(true, 1, false) OVER (ORDER BY position) AS has_more
      FROM (SELECT * FROM triggery.items WHERE group_key = $1 AND position > $2 AND ${condition}
            ORDER BY position LIMIT $3::bigint + 1) head
    ) sized WHERE bytes_before < ${PAGE_BYTES} ORDER BY position LIMIT $3`;
}

export function toPage(rows: readonly PageRow[]): ItemPage {
  const last = rows.at(-1);
  return { items: rows.map(toItem), next: last?.has_more ? last.at : undefined };
}

function toItem(row: ItemRow): Item {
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

export async function pageItems(
  sql: Sql,
  space: Space,
  group: string,
  { after, limit }: PageRange,
): Promise<ItemPage> {
  return toPage(await select<PageRow>(sql, pageQuery(), [keyOf(space, group), after, limit]));
}

/** Deletes a group's items a page at a time, and yields each page. */
export async function* deleteGroup(sql: Sql, space: Space, group: string): AsyncGenerator<Item[]> {
  for (let after: number | undefined = 0; after !== undefined;) {
    const page = await pageItems(sql, space, group, { after, limit: BATCH_ITEMS });
    await sql.executeSql(
      'DELETE FROM triggery.items WHERE group_key = $1 AND position > $2 AND position <= $3',
      [keyOf(space, group), after, page.next ?? Number.MAX_SAFE_INTEGER],
    );
    yield page.items;
    after = page.next;
  }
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
