import type { Change, ItemAddress, Origin, Read, Space, Write } from '../types/store.ts';
import { type Sql, bytesBefore, select } from './database.ts';
import { type ItemRow, deleteGroup } from './items.ts';
import { keyOf, lockOf, nextId } from './keys.ts';

/** One item or, with no `id`, a whole group. */
export interface Target {
  readonly space: Space;
  readonly group: string;
  readonly id?: string | undefined;
  /** A read has none. */
  readonly type?: Write['type'] | 'broadcast';
}

interface Entry {
  readonly json: string;
  readonly version: string;
}

interface Group {
  readonly key: string;
  readonly json: string;
  readonly entries: Map<string, Entry>;
  /** The ids whose stored rows were loaded. */
  readonly loaded: Set<string>;
  /** Ids whose stored rows must go, and ids to be written after that. */
  readonly removed: Set<string>;
  readonly written: Set<string>;
}

export function toJson(value: unknown): string {
  return JSON.stringify(value) ?? 'null';
}

/** The items that a batch of commits touches: loaded under lock, changed in memory, saved once. */
export class WorkingSet {
  readonly #groups = new Map<string, Group>();
  readonly #targets: readonly Target[];
  readonly #cleared = new Map<Group, { space: Space; name: string; origin: Origin }>();
  /** The size, as JSON, of the values in the changes so far. */
  changedCharacters = 0;

  constructor(targets: readonly Target[]) {
    this.#targets = targets;
  }

  /** Locking groups rather than rows also covers items that are absent, and lists. */
  locks(): number[] {
    return this.#targets.map((it) => lockOf(this.#groupOf(it).key));
  }

  /** Says whether the values fit in `mostBytes`. If not, the set must not be used. */
  async load(sql: Sql, mostBytes: number): Promise<boolean> {
    if (this.#targets.length === 0) return true;
    const wholeGroups = new Set<string>();
    // Of the other groups, versions are enough.
    const writtenGroups = new Set<string>();
    const items = new Map<string, { group_key: string; item_key: string }>();
    const overwritten = new Set<string>();
    for (const target of this.#targets) {
      const { type, id } = target;
      if (type === 'broadcast') continue;
      const group_key = this.#groupOf(target).key;
      if (type) writtenGroups.add(group_key);
      if (type) overwritten.add(group_key + (id ?? ''));
      if (id !== undefined) items.set(group_key + id, { group_key, item_key: keyOf(id) });
      else if (type !== 'clear') wholeGroups.add(group_key);
    }
    // An item that is only read needs no value, unless its group is cleared.
    const wanted = [...items].map(([key, item]) => ({
      ...item,
      has_value: overwritten.has(key) || overwritten.has(item.group_key),
    }));
    // LIMIT keeps each look-up on the index, however stale the table's statistics are.
    const rows = await select<ItemRow & { group_json: string }>(
      sql,
      `SELECT group_json, id_json, version,
         CASE WHEN ${bytesBefore('octet_length(value)')} < $4::float8 THEN value END AS value_json
       FROM (
         SELECT *, CASE WHEN has_value THEN value_json ELSE '' END AS value FROM (
           SELECT item.*, has_value
           FROM json_to_recordset($1::text::json) wanted(group_key text, item_key text, has_value bool),
             LATERAL (SELECT * FROM triggery.items
               WHERE group_key = wanted.group_key AND item_key = wanted.item_key LIMIT 1) item
           UNION ALL SELECT *, group_key = ANY($3::text[])
           FROM triggery.items WHERE group_key = ANY($2::text[])
         ) found
       ) valued ORDER BY position`,
      [JSON.stringify(wanted), [...wholeGroups], [...writtenGroups], mostBytes],
    );
    for (const { group_json, id_json, value_json: json, version } of rows) {
      const { entries, loaded } = this.#groups.get(group_json)!;
      const id = JSON.parse(id_json) as string;
      entries.set(id, { json, version });
      loaded.add(id);
    }
    return rows.every(({ value_json }) => value_json !== null);
  }

  isCurrent(read: Read): boolean {
    const { entries } = this.#groupOf(read);
    const count = read.id === undefined ? entries.size : Number(entries.has(read.id));
    return (
      count === read.items.length &&
      read.items.every(({ id, version }) => entries.get(id)?.version === version)
    );
  }

  /** Applies all of the writes or, if an update throws, none. */
  apply(writes: readonly Write[], origin: Origin): Change[][] {
    const draft = new Map<Group, Map<string, string | undefined>>();
    const steps: { group: Group; id: string; json: string | undefined }[] = [];
    const timestamp = Date.now();

    const changes = writes.map((write) => {
      const group = this.#groupOf(write);
      const drafted = draft.get(group) ?? new Map<string, string | undefined>();
      draft.set(group, drafted);
      const ids =
        write.type === 'clear' ? new Set([...group.entries.keys(), ...drafted.keys()]) : [write.id];
      return [...ids].flatMap((id) => {
        const before = drafted.has(id) ? drafted.get(id) : group.entries.get(id)?.json;
        const after = jsonAfter(write, before);
        if (before === undefined && after === undefined) return [];
        drafted.set(id, after);
        this.changedCharacters += (before?.length ?? 0) + (after?.length ?? 0);
        steps.push({ group, id, json: after });
        const address: ItemAddress = { space: write.space, group: write.group, id };
        return { ...address, ...describeChange(before, after), timestamp, origin };
      });
    });

    for (const { group, id, json } of steps) {
      if (json === undefined) {
        group.entries.delete(id);
        group.written.delete(id);
        group.removed.add(id);
      } else {
        group.entries.set(id, { json, version: nextId() });
        group.written.add(id);
      }
    }
    for (const write of writes) {
      if (write.type !== 'clear' || this.#cleared.has(this.#groupOf(write))) continue;
      this.#cleared.set(this.#groupOf(write), { space: write.space, name: write.group, origin });
    }
    return changes;
  }

  /**
   * `apply` clears only the items that were loaded. This empties the stored groups, and yields the
   * changes of the other items in batches. It must come before `save`.
   */
  async *finishClearing(sql: Sql): AsyncGenerator<Change[]> {
    for (const [{ loaded }, { space, name: group, origin }] of this.#cleared) {
      const common = { type: 'delete', space, group, newValue: null, origin } as const;
      for await (const items of deleteGroup(sql, space, group)) {
        yield items
          .filter(({ id }) => !loaded.has(id))
          .map(({ id, value }) => ({ ...common, id, oldValue: value, timestamp: Date.now() }));
      }
    }
  }

  async save(sql: Sql): Promise<void> {
    const removed = [];
    const written = [];
    for (const group of this.#groups.values()) {
      for (const id of group.removed) removed.push([group.key, keyOf(id)]);
      for (const id of group.written) {
        const { json, version } = group.entries.get(id)!;
        written.push([group.key, keyOf(id), group.json, JSON.stringify(id), json, version]);
      }
    }
    if (removed.length > 0) {
      await sql.executeSql(
        `DELETE FROM triggery.items USING jsonb_array_elements($1::text::jsonb) item
         WHERE group_key = item->>0 AND item_key = item->>1`,
        [JSON.stringify(removed)],
      );
    }
    if (written.length > 0) {
      await sql.executeSql(
        `INSERT INTO triggery.items (group_key, item_key, group_json, id_json, value_json, version)
         SELECT item->>0, item->>1, item->>2, item->>3, item->>4, item->>5
         FROM jsonb_array_elements($1::text::jsonb) item
         ON CONFLICT (group_key, item_key)
         DO UPDATE SET value_json = excluded.value_json, version = excluded.version`,
        [JSON.stringify(written)],
      );
    }
  }

  #groupOf({ space, group: name }: Target): Group {
    const json = JSON.stringify([space, name]);
    let group = this.#groups.get(json);
    if (!group) {
      const key = keyOf(space, name);
      group = {
        key,
        json,
        entries: new Map(),
        loaded: new Set(),
        removed: new Set(),
        written: new Set(),
      };
      this.#groups.set(json, group);
    }
    return group;
  }
}

function jsonAfter(write: Write, before: string | undefined): string | undefined {
  if (write.type === 'set') return toJson(write.value);
  if (write.type === 'update') return toJson(write.apply(JSON.parse(before ?? 'null')));
  return undefined;
}

function describeChange(before: string | undefined, after: string | undefined) {
  let type: Change['type'] = 'update';
  if (before === undefined) type = 'create';
  if (after === undefined) type = 'delete';
  return { type, oldValue: JSON.parse(before ?? 'null'), newValue: JSON.parse(after ?? 'null') };
}
