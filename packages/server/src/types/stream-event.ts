export interface StreamItem<T = unknown> {
  readonly id: string;
  readonly data: T;
}

/** The whole group. It comes first and after each reconnect, and replaces all that came before. */
export interface StreamSnapshot<T = unknown> {
  readonly type: 'snapshot';
  readonly items: readonly StreamItem<T>[];
}

/** For a `delete`, `data` is the value that was removed. */
export interface StreamChange<T = unknown> extends StreamItem<T> {
  readonly type: 'create' | 'update' | 'delete';
  readonly timestamp: number;
  readonly traceId: string;
}

/** What a subscriber is sent: as JSON, the data of each server-sent event. */
export type StreamEvent<T = unknown> = StreamSnapshot<T> | StreamChange<T>;

/** What a step has passed to `streams.<name>.send`. It is no part of the group. */
export interface SentEvent {
  /** The item that it is about, if any. */
  readonly id?: string;
  readonly event: unknown;
}
