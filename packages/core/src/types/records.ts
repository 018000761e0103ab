import type { Key } from './context.ts';

export type RunStatus = 'fired' | 'errored' | 'skipped' | 'aborted';

/** How one event ended for one trigger. */
export interface RunOutcome {
  readonly triggerId: string;
  readonly status: RunStatus;
  readonly reason?: string;
  readonly error?: unknown;
  /** For an event skipped by `exhaust` or `take-first`: how the run that blocked it ended. */
  readonly blockedBy?: RunOutcome;
}

/** A record without its times: the same fires always give the same entries. */
export interface InspectorEntry extends Omit<RunOutcome, 'blockedBy'> {
  readonly runId: string;
  readonly eventName: string;
  readonly payload?: unknown;
  readonly executedActions: readonly string[];
  /** The conditions that were read. */
  readonly snapshotKeys: readonly string[];
  readonly parentRunId?: string;
  readonly key?: Key;
  readonly instance?: Key;
}

/** A record: what became of one event at one trigger. */
export interface TriggerInspectSnapshot extends InspectorEntry {
  readonly durationMs: number;
  /** On the runtime's clock. Every record that a runtime makes has it. */
  readonly startedAt?: number;
}

export interface InspectorImpl {
  record(record: TriggerInspectSnapshot): void;
  /** Newest first. */
  getBuffer(): readonly TriggerInspectSnapshot[];
  getLastForTrigger(triggerId: string): TriggerInspectSnapshot | undefined;
  subscribe(listener: (record: TriggerInspectSnapshot) => void): () => void;
  clear(): void;
}

export type InspectorFactory = (size: number) => InspectorImpl;

export type InspectorOption =
  boolean | { readonly dev?: boolean; readonly prod?: boolean } | InspectorFactory;
