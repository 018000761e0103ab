import type { Broadcast, Change, GroupWatcher, Space } from '../types/store.ts';
import { type Database, type Transaction, select } from './database.ts';
import { type Follower, GroupFeed } from './group-feed.ts';
import { keyOf } from './keys.ts';

/** Takes the changes of streams to their watchers, in whichever process. */
export class ChangeFeed {
  readonly #groups = new Map<string, GroupFeed>();
  readonly #database: Database;
  readonly #onError: (error: unknown) => void;

  constructor(database: Database, onError: (error: unknown) => void) {
    this.#database = database;
    this.#onError = onError;
  }

  /** The writer holds each group's lock, so within a group positions ascend in commit order. */
  async append(tx: Transaction, changes: readonly (Change | Broadcast)[]): Promise<void> {
    const entries = changes.flatMap((change) => {
      if (change.space === '') return [];
      const key = keyOf(change.space, change.group);
      // An embedded store has no watchers but ours, and a later one starts from a snapshot.
      if (!this.#database.shared && !this.#groups.has(key)) return [];
      return [[key, JSON.stringify(change)]];
    });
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

  /** Other processes get a minute to read a change. Without any, it goes once ours have read it. */
  async prune(): Promise<void> {
    const expired = `DELETE FROM triggery.changes WHERE written_at < now() - interval '1 min'`;
    if (this.#database.shared) return void (await this.#database.executeSql(expired));
    // In a transaction, so that no commit comes between the look at the followers and the delete.
    await this.#database.transaction((tx) => {
      const readUpTo = [...this.#groups].map(([key, { followers }]) => [
        key,
        [...followers].reduce(
          (least, { position = least }) => Math.min(least, position),
          Number.MAX_SAFE_INTEGER,
        ),
      ]);
      return tx.executeSql(
        `${expired} OR position <= coalesce(($1::text::jsonb->>group_key)::bigint, position)`,
        [JSON.stringify(Object.fromEntries(readUpTo))],
      );
    });
  }

  async watch(space: Space, group: string, watcher: GroupWatcher): Promise<() => void> {
    if (space === '') throw new Error('State has no change feed. Watch a stream instead.');
    const key = keyOf(space, group);
    const feed = this.#groups.get(key) ?? new GroupFeed(this.#database, key, this.#onError);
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
