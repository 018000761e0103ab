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

/** What caused a job or a change. It is inherited along the whole chain. */
export interface Origin {
  readonly traceId: string;
  readonly parentSpanId?: string;
  readonly parentRunId?: string;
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
  /** For a state or stream trigger: it is sent each `Change` that matches, in order per item. */
  readonly changes?: { readonly space: Space; readonly group?: string; readonly id?: string };
}

export interface Message {
  readonly topic: string;
  readonly data: unknown;
  readonly messageGroupId?: string;
  readonly delaySeconds?: number;
}

/** One delivery of one message to one subscription. */
export interface Job {
  readonly id: string;
  readonly data: unknown;
  /** The length of its JSON text. */
  readonly size: number;
  readonly origin: Origin;
  /** From 1. */
  readonly attempt: number;
  /** Aborts when this process can no longer hold the job. */
  readonly signal: AbortSignal;
}

/** All of it happens in one transaction, with the jobs for its changes, or none of it does. */
export interface Commit {
  readonly origin: Origin;
  readonly writes?: readonly Write[];
  readonly messages?: readonly Message[];
  readonly reads?: readonly Read[];
  readonly acknowledges?: Job;
}

export type CommitResult =
  /** `changes` has a list per write; `unheardTopics` are those with no subscription. */
  | { readonly status: 'committed'; readonly changes: Change[][]; readonly unheardTopics: string[] }
  /** Something in `reads` has changed. */
  | { readonly status: 'conflict' }
  /** The job has gone to another worker. */
  | { readonly status: 'job-lost' };

/** `done` acknowledges the job, unless a commit has. `dead` skips the retries. */
export type JobResult =
  { readonly status: 'done' } | { readonly status: 'failed' | 'dead'; readonly error: unknown };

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
}

/** Gets a snapshot, then every later change from any process. A new snapshot may come at any time. */
export interface GroupWatcher {
  onSnapshot(items: readonly Item[]): void;
  onChange(change: Change): void;
}

export interface Store {
  get(address: ItemAddress): Promise<Item | undefined>;
  list(space: Space, group: string): Promise<Item[]>;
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
  /** For streams. Resolves, after the first snapshot, with the function that stops. */
  watch(space: Space, group: string, watcher: GroupWatcher): Promise<() => void>;
  /** Written in the background, in batches, and pruned. */
  recordRun(run: StoredRun): void;
  listRuns(query: { traceId?: string; limit: number }): Promise<StoredRun[]>;
  queueDepths(): Promise<QueueDepth[]>;
  listDeadLetters(limit: number): Promise<DeadLetter[]>;
  /** These two say whether there was such a dead letter. A retry that nothing would run rejects. */
  retryDeadLetter(id: string): Promise<boolean>;
  dropDeadLetter(id: string): Promise<boolean>;
  /** Rejects while the database cannot be reached. */
  ping(): Promise<void>;
  close(): Promise<void>;
}

export interface StoreOptions {
  readonly databaseUrl?: string | undefined;
  /** For the embedded store; `':memory:'` keeps nothing. */
  readonly dataDir: string;
  /** Failures in the background, such as a lost connection. */
  onError(error: unknown): void;
  /** What an operator should know, such as that a removed step has left jobs behind. */
  readonly onWarning?: (message: string) => void;
}
