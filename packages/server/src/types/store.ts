// What the rest of the server asks of the database. `store/` implements it, on PGlite or PostgreSQL.

/** Where items live: `''` for `state`, or a stream's name. */
export type Space = string;

export interface ItemAddress {
  readonly space: Space;
  readonly group: string;
  readonly id: string;
}

/** A stored value. Its version changes with every write, also across a delete. */
export interface Item {
  readonly id: string;
  readonly value: unknown;
  readonly version: string;
}

/** Items in the order of their creation. `next` is the last one's position, if more follow. */
export interface ItemPage {
  readonly items: Item[];
  readonly next: number | undefined;
}

export interface PageRange {
  readonly after: number;
  readonly limit: number;
}

/** An update is a function, so that it applies to the value at commit and never conflicts. */
export type Write =
  | (ItemAddress & { readonly type: 'set'; readonly value: unknown })
  | (ItemAddress & { readonly type: 'update'; apply(current: unknown): unknown })
  | (ItemAddress & { readonly type: 'delete' })
  | { readonly type: 'clear'; readonly space: Space; readonly group: string };

/** What an atomic run saw: one item (absent if `items` is empty), or with no `id` a whole group. */
export interface Read {
  readonly space: Space;
  readonly group: string;
  readonly id?: string;
  readonly items: readonly Pick<Item, 'id' | 'version'>[];
}

/** One committed change of one item. Absent values are `null`. */
export interface Change extends ItemAddress {
  readonly type: 'create' | 'update' | 'delete';
  readonly oldValue: unknown;
  readonly newValue: unknown;
  readonly timestamp: number;
  readonly origin: Origin;
}

/** For a group's subscribers of the moment. It changes no item and triggers no step. */
export interface Broadcast {
  readonly type: 'broadcast';
  readonly space: Space;
  readonly group: string;
  readonly id?: string | undefined;
  readonly event: unknown;
}

/** What caused a job or a change. It is inherited along the whole chain. */
export interface Origin {
  readonly traceId: string;
  readonly parentSpanId?: string;
  readonly parentRunId?: string;
  /** As in W3C trace context. A trace with no flags is sampled. */
  readonly traceFlags?: number | undefined;
  readonly traceState?: string | undefined;
}

/** One trigger of one step, as the store sees it: a queue of its own. */
export interface Subscription {
  /** Any text. It stays the same across restarts and processes. */
  readonly key: string;
  readonly stepName: string;
  readonly topic: string;
  readonly fifo: boolean;
  readonly maxRetries: number;
  readonly retryDelayMs: number;
  readonly visibilityTimeoutSeconds: number;
  readonly delaySeconds: number;
  readonly concurrency: number;
  /** A topic that also gets each message that becomes a dead letter. */
  readonly deadLetterTopic?: string;
  /** For a schedule: a tick is dropped while an earlier one is unfinished. */
  readonly skipsOverlap?: boolean;
  /** For a state or stream trigger: it is sent each `Change` that matches, in order per item. */
  readonly changes?: { readonly space: Space; readonly group?: string; readonly id?: string };
}

export interface Message {
  readonly topic: string;
  readonly data: unknown;
  readonly messageGroupId?: string;
  readonly delaySeconds?: number;
  readonly idempotencyKey?: string;
}

/** One delivery of one message to one subscription. */
export interface Job {
  readonly id: string;
  readonly data: unknown;
  /** Its JSON text, in bytes. */
  readonly size: number;
  /** About how many bytes it takes in memory. */
  readonly weight: number;
  readonly origin: Origin;
  /** From 1. */
  readonly attempt: number;
  /** Why this process can no longer hold the job, if so. */
  readonly loss: Error | undefined;
  /** Hears of that. An `AbortSignal` for each job would cost a tenth of a small one. */
  onLost: ((loss: Error) => void) | undefined;
}

/** All of it happens in one transaction, with the jobs for its changes, or none of it does. */
export interface Commit {
  readonly origin: Origin;
  readonly writes?: readonly Write[];
  readonly messages?: readonly Message[];
  readonly broadcasts?: readonly Broadcast[];
  readonly reads?: readonly Read[];
  readonly acknowledges?: Job;
}

export type CommitResult =
  /**
   * `changes` has a list per write, which for a `clear` is incomplete. `unheardTopics` are those
   * with no subscription.
   */
  | { readonly status: 'committed'; readonly changes: Change[][]; readonly unheardTopics: string[] }
  /** Something in `reads` has changed. */
  | { readonly status: 'conflict' }
  /** The job has gone to another worker. */
  | { readonly status: 'job-lost' };

/**
 * `done` acknowledges the job, unless a commit has. `dead` skips the retries. `released` puts it
 * back without using one up.
 */
export type JobResult =
  | { readonly status: 'done' }
  | { readonly status: 'released' }
  | { readonly status: 'failed' | 'dead'; readonly error: unknown };

export interface DeadLetter {
  readonly id: string;
  readonly stepName: string;
  readonly topic: string;
  readonly data: unknown;
  readonly error: string;
  readonly attempts: number;
  readonly traceId: string;
  readonly failedAt: number;
}

export interface StoredRun {
  /** Unique across processes. */
  readonly id: string;
  readonly origin: Origin;
  readonly stepName: string;
  readonly triggerType: string;
  readonly status: string;
  readonly reason?: string;
  readonly startedAt: number;
  readonly durationMs: number;
}

export interface QueueDepth {
  readonly stepName: string;
  readonly topic: string;
  readonly waiting: number;
  readonly active: number;
  /** How long the oldest waiting job has been due. */
  readonly ageSeconds: number;
}

export interface SnapshotPart {
  readonly items: readonly Item[];
  readonly isFirst: boolean;
  readonly isLast: boolean;
}

/** Gets a snapshot, then every later change from any process. A new snapshot may come at any time. */
export interface GroupWatcher {
  onSnapshot(part: SnapshotPart): void;
  onChange(change: Change | Broadcast): void;
  /** The next part of a snapshot waits for it. */
  ready(): Promise<void>;
  /** A snapshot could not be completed, and nothing more will come. */
  onBroken(): void;
}

export interface Store {
  get(address: ItemAddress): Promise<Item | undefined>;
  list(space: Space, group: string): Promise<Item[]>;
  /** It may hold fewer than `limit` items, if they are large. */
  page(space: Space, group: string, range: PageRange): Promise<ItemPage>;
  listGroups(): Promise<{ space: Space; group: string; count: number }[]>;
  /** Commits that arrive together may share a transaction; each still succeeds or fails alone. */
  commit(commit: Commit): Promise<CommitResult>;
  /** Records this process's subscriptions, so that every process sends to them. */
  subscribe(subscriptions: readonly Subscription[]): Promise<void>;
  /** Works a queue. The returned function takes no more jobs and waits for those in hand. */
  consume(key: string, work: (job: Job) => Promise<JobResult>): () => Promise<void>;
  /** The time of a schedule's latest tick, if any process has ever set one. */
  lastTick(key: string): Promise<number | undefined>;
  /** Moves that time forward to `at` and, if `send`, sends the subscription one job with it. */
  advanceTick(key: string, at: number, send: Origin | undefined): Promise<boolean>;
  /** For streams. Resolves, once the first snapshot has begun, with the function that stops. */
  watch(space: Space, group: string, watcher: GroupWatcher): Promise<() => void>;
  /** Written in the background, in batches, and pruned. */
  recordRun(run: StoredRun): void;
  listRuns(query: { traceId?: string; limit: number }): Promise<StoredRun[]>;
  queueDepths(): Promise<QueueDepth[]>;
  countDeadLetters(): Promise<number>;
  listDeadLetters(limit: number): Promise<DeadLetter[]>;
  /** All of them, oldest first. */
  listDeadLetterIds(): Promise<string[]>;
  /** These two say whether there was such a dead letter. A retry that nothing would run rejects. */
  retryDeadLetter(id: string): Promise<boolean>;
  dropDeadLetter(id: string): Promise<boolean>;
  /** Rejects while the database cannot be reached or written to. */
  ping(): Promise<void>;
  close(): Promise<void>;
}

export interface StoreOptions {
  readonly databaseUrl?: string | undefined;
  /** For the embedded store; `':memory:'` keeps nothing. */
  readonly dataDir: string;
  /** For the jobs that this process holds. */
  readonly maxBytesInHand?: number;
  /** Failures in the background, such as a lost connection. */
  onError(error: unknown): void;
  /** What an operator should know, such as that a removed step has left jobs behind. */
  readonly onWarning?: (message: string) => void;
}
