import type { Change, GroupWatcher, Space } from '../types/store.ts';
import { type Sql, type Transaction, select } from './database.ts';
import { type ItemRow, toItem } from './items.ts';
import { keyOf } from './keys.ts';

const PAGE_SIZE = 100;
const RETRY_MS = 500;

/** The writer holds each group's lock, so within a group positions ascend in commit order. */
export async function appendChanges(tx: Transaction, changes: readonly Change[]): Promise<void> {
  const entries = changes
    .filter(({ space }) => space !== '')
    .map((change) => [keyOf(change.space, change.group), JSON.stringify(change)]);
  if (entries.length === 0) return;
  const groups = await select<{ groupKey: string; firstPosition: number }>(
    tx,
    `WITH appended AS (
       INSERT INTO triggery.changes (group_key, change_json)
       SELECT entry->>0, entry->>1 FROM jsonb_array_elements($1::text::jsonb) entry
       RETURNING group_key, position
     )
     SELECT group_key AS "groupKey", min(position)::float8 AS "firstPosition"
     FROM appended GROUP BY group_key`,
    [JSON.stringify(entries)],
  );
  for (const group of groups) tx.notify({ type: 'changes', ...group });
}

export async function pruneChanges(sql: Sql): Promise<void> {
  await sql.executeSql(`DELETE FROM triggery.changes WHERE written_at < now() - interval '1 min'`);
}

interface Follower {
  readonly watcher: GroupWatcher;
  /** The position of the last change it has, or nothing while it needs a snapshot. */
  position: number | undefined;
  /** Until the first snapshot. */
  joining: { resolve(): void; reject(error: unknown): void } | undefined;
}

/** One reader for all of this process's watchers of a group. */
class GroupFeed {
  readonly followers = new Set<Follower>();
  readonly #sql: Sql;
  readonly #key: string;
  readonly #onError: (error: unknown) => void;
  /** The first position of each commit that has been announced and not yet read. */
  #announced: number[] = [];
  #reading = false;
  #mustRestart = false;

  constructor(sql: Sql, key: string, onError: (error: unknown) => void) {
    this.#sql = sql;
    this.#key = key;
    this.#onError = onError;
  }

  announce(position: number): void {
    this.#announced.push(position);
    void this.catchUp();
  }

  restart(): void {
    this.#mustRestart = true;
    void this.catchUp();
  }

  async catchUp(): Promise<void> {
    if (this.#reading) return;
    this.#reading = true;
    try {
      while (this.followers.size > 0) {
        // Done here, because a snapshot under way may be from before the reason to restart.
        if (this.#mustRestart) for (const follower of this.followers) follower.position = undefined;
        this.#mustRestart = false;
        const lacking = [...this.followers].filter(({ position }) => position === undefined);
        if (lacking.length > 0) await this.#sendSnapshot(lacking);
        else if (this.#announced.length === 0) break;
        if (this.#announced.length > 0) await this.#sendChanges();
      }
    } catch (error) {
      for (const { joining } of this.followers) joining?.reject(error);
      if (this.followers.size > 0) this.#onError(error);
      setTimeout(() => this.restart(), RETRY_MS).unref();
    } finally {
      this.#reading = false;
    }
  }

  async #sendSnapshot(followers: Follower[]): Promise<void> {
    // One statement, so that the items are exactly those at that position.
    const rows = await select<ItemRow & { latest: number }>(
      this.#sql,
      `SELECT latest, id_json, value_json, version
       FROM (SELECT coalesce(max(position), 0)::float8 AS latest
             FROM triggery.changes WHERE group_key = $1) feed
       LEFT JOIN triggery.items ON group_key = $1 ORDER BY position`,
      [this.#key],
    );
    const items = rows.filter(({ version }) => version !== null).map(toItem);
    for (const follower of followers) {
      follower.position = rows[0]!.latest;
      this.#tell(follower, (watcher) => watcher.onSnapshot(items));
      follower.joining?.resolve();
      follower.joining = undefined;
    }
  }

  async #sendChanges(): Promise<void> {
    const announced = this.#announced.splice(0);
    const followers = [...this.followers].filter(({ position }) => position !== undefined);
    let after = followers.reduce((least, { position }) => Math.min(least, position!), Infinity);
    const unread = new Set(announced.filter((position) => position > after));
    let hasMore = unread.size > 0;
    while (hasMore) {
      const rows = await select<{ at: number; change_json: string }>(
        this.#sql,
        `SELECT position::float8 AS at, change_json FROM triggery.changes
         WHERE group_key = $1 AND position > $2 ORDER BY position LIMIT ${PAGE_SIZE}`,
        [this.#key, after],
      );
      for (const { at, change_json } of rows) {
        const change = JSON.parse(change_json) as Change;
        for (const follower of followers) {
          if (follower.position! >= at) continue;
          follower.position = at;
          this.#tell(follower, (watcher) => watcher.onChange(change));
        }
        unread.delete(at);
        after = at;
      }
      hasMore = rows.length === PAGE_SIZE;
    }
    // This process stood still for so long that changes were pruned before it read them.
    if (unread.size > 0) this.restart();
  }

  #tell(follower: Follower, tell: (watcher: GroupWatcher) => void): void {
    try {
      if (this.followers.has(follower)) tell(follower.watcher);
    } catch (error) {
      this.#onError(error);
    }
  }
}

export class ChangeFeed {
  readonly #groups = new Map<string, GroupFeed>();
  readonly #sql: Sql;
  readonly #onError: (error: unknown) => void;

  constructor(sql: Sql, onError: (error: unknown) => void) {
    this.#sql = sql;
    this.#onError = onError;
  }

  async watch(space: Space, group: string, watcher: GroupWatcher): Promise<() => void> {
    if (space === '') throw new Error('State has no change feed. Watch a stream instead.');
    const key = keyOf(space, group);
    const feed = this.#groups.get(key) ?? new GroupFeed(this.#sql, key, this.#onError);
    this.#groups.set(key, feed);

    const follower: Follower = { watcher, position: undefined, joining: undefined };
    const stop = () => {
      if (feed.followers.delete(follower) && feed.followers.size === 0) this.#groups.delete(key);
    };
    try {
      await new Promise<void>((resolve, reject) => {
        follower.joining = { resolve, reject };
        feed.followers.add(follower);
        void feed.catchUp();
      });
    } catch (error) {
      stop();
      throw error;
    }
    return stop;
  }

  announce(groupKey: string, firstPosition: number): void {
    this.#groups.get(groupKey)?.announce(firstPosition);
  }

  /** After notices may have been missed, everyone starts again from a snapshot. */
  restart(): void {
    for (const feed of this.#groups.values()) feed.restart();
  }

  close(): void {
    for (const feed of this.#groups.values()) feed.followers.clear();
    this.#groups.clear();
  }
}
