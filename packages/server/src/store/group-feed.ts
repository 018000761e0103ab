import type { Broadcast, Change, GroupWatcher, SnapshotPart } from '../types/store.ts';
import { type Sql, bytesBefore, select } from './database.ts';
import { BATCH_ITEMS, type PageRow, pageQuery, toPage } from './items.ts';

const CHANGES_PER_READ = 100;
const BYTES_PER_READ = 4_000_000;
const RETRY_MS = 500;

/** One statement, so that the first page is exactly as it was at the `latest` change. */
const FIRST_PAGE = `
  SELECT (SELECT coalesce(max(position), 0)::float8 FROM triggery.changes WHERE group_key = $1) AS latest,
    (SELECT max(position)::float8 FROM triggery.items WHERE group_key = $1) AS newest, page.*
  FROM (SELECT) one LEFT JOIN (${pageQuery()}) page ON true ORDER BY at`;

/** Items created since the first page are left to their changes. */
const LATER_PAGE = pageQuery('position <= $4');

const NEXT_CHANGES = `
  SELECT position::float8 AS at, change_json, has_more FROM (
    SELECT *, ${bytesBefore('octet_length(change_json)', 'ORDER BY position')} AS bytes_before,
      lead(true, 1, false) OVER (ORDER BY position) AS has_more
    FROM (SELECT * FROM triggery.changes WHERE group_key = $1 AND position > $2
          ORDER BY position LIMIT ${CHANGES_PER_READ + 1}) head
  ) sized WHERE bytes_before < ${BYTES_PER_READ} ORDER BY position LIMIT ${CHANGES_PER_READ}`;

interface LaterPage {
  readonly part: SnapshotPart;
  readonly next: number | undefined;
}

export interface Follower {
  readonly watcher: GroupWatcher;
  /** The position of the last change it has, or nothing while it needs a snapshot. */
  position: number | undefined;
  /** Until the first snapshot begins. */
  joining: { resolve(): void; reject(error: unknown): void } | undefined;
  /** While it takes a snapshot's later pages at its own pace, with the first commit it must wait for. */
  paging?: { missed?: number | undefined } | undefined;
}

/** One reader for all of this process's watchers of a group. */
export class GroupFeed {
  readonly followers = new Set<Follower>();
  readonly #sql: Sql;
  readonly #key: string;
  readonly #onError: (error: unknown) => void;
  /** The first position of each commit that has been announced and not yet read. */
  #announced: number[] = [];
  readonly #waitingReads = new Map<string, Promise<LaterPage>>();
  #lastRead = Promise.resolve();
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
        const lacking = [...this.followers].filter(
          ({ position, paging }) => position === undefined && !paging,
        );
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
    const rows = await select<PageRow & { latest: number; newest: number }>(this.#sql, FIRST_PAGE, [
      this.#key,
      0,
      BATCH_ITEMS,
    ]);
    const { latest, newest } = rows[0]!;
    const { items, next } = toPage(rows.filter(({ version }) => version !== null));
    const part = { items, isFirst: true, isLast: next === undefined };
    for (const follower of followers) {
      follower.position = latest;
      this.#tell(follower, (watcher) => watcher.onSnapshot(part));
      follower.joining?.resolve();
      follower.joining = undefined;
      if (next !== undefined) void this.#sendLaterPages(follower, next, newest);
    }
  }

  async #sendLaterPages(follower: Follower, from: number, newest: number): Promise<void> {
    const paging: Follower['paging'] = (follower.paging = {});
    try {
      for (let after: number | undefined = from; after !== undefined;) {
        await follower.watcher.ready();
        if (!this.followers.has(follower)) return;
        after = await this.#sendPage(follower, after, newest);
      }
    } catch (error) {
      if (this.followers.has(follower)) this.#onError(error);
      return this.#tell(follower, (watcher) => watcher.onBroken());
    }
    follower.paging = undefined;
    if (paging.missed !== undefined) this.#announced.push(paging.missed);
    void this.catchUp();
  }

  /** A function of its own, so that no page stays in memory while a slow follower is awaited. */
  async #sendPage(follower: Follower, after: number, newest: number): Promise<number | undefined> {
    const { part, next } = await this.#readPage(after, newest);
    this.#tell(follower, (watcher) => watcher.onSnapshot(part));
    return next;
  }

  /**
   * One at a time, so that a crowd that reconnects cannot take all the database's connections.
   * Only a read that has not begun is shared: an earlier one may predate a follower's first page.
   */
  #readPage(after: number, newest: number): Promise<LaterPage> {
    const range = `${after} ${newest}`;
    const waiting = this.#waitingReads.get(range);
    if (waiting) return waiting;
    const read = this.#lastRead.then(async () => {
      this.#waitingReads.delete(range);
      const values = [this.#key, after, BATCH_ITEMS, newest];
      const { items, next } = toPage(await select<PageRow>(this.#sql, LATER_PAGE, values));
      return { part: { items, isFirst: false, isLast: next === undefined }, next };
    });
    this.#waitingReads.set(range, read);
    this.#lastRead = Promise.allSettled([read]).then(() => {});
    return read;
  }

  async #sendChanges(): Promise<void> {
    const announced = this.#announced.splice(0);
    const placed = [...this.followers].filter(({ position }) => position !== undefined);
    for (const { paging, position } of placed) {
      if (paging) paging.missed ??= announced.find((first) => first > position!);
    }
    const followers = placed.filter(({ paging }) => !paging);
    const startedAt = followers.map(({ position }) => position!);
    let after = followers.reduce((least, { position }) => Math.min(least, position!), Infinity);
    const unread = new Set(announced.filter((position) => position > after));
    let hasMore = unread.size > 0;
    while (hasMore) {
      const rows = await select<{ at: number; change_json: string; has_more: boolean }>(
        this.#sql,
        NEXT_CHANGES,
        [this.#key, after],
      );
      for (const { at, change_json } of rows) {
        const change = JSON.parse(change_json) as Change | Broadcast;
        for (const follower of followers) {
          if (follower.position! >= at) continue;
          follower.position = at;
          this.#tell(follower, (watcher) => watcher.onChange(change));
        }
        unread.delete(at);
        after = at;
      }
      hasMore = rows.at(-1)?.has_more ?? false;
    }
    // These changes were pruned before they were read. Those who lack one need a new snapshot.
    const newestLost = [...unread].reduce((newest, position) => Math.max(newest, position), 0);
    followers.forEach((follower, index) => {
      if (startedAt[index]! < newestLost) follower.position = undefined;
    });
  }

  #tell(follower: Follower, tell: (watcher: GroupWatcher) => void): void {
    try {
      if (this.followers.has(follower)) tell(follower.watcher);
    } catch (error) {
      this.#onError(error);
    }
  }
}
