/** The shape pg-boss asks of a connection. Users' text only ever travels in `values`. */
export interface Sql {
  executeSql(text: string, values?: unknown[]): Promise<{ rows: unknown[] }>;
}

/** Tells every process that there is something to read. It never carries users' text. */
export type Notice =
  | { readonly type: 'jobs'; readonly queue: string }
  | { readonly type: 'changes'; readonly groupKey: string; readonly firstPosition: number };

export interface Transaction extends Sql {
  /** Delivered if the transaction commits. */
  notify(notice: Notice): void;
}

export interface NoticeListener {
  onNotice(notice: Notice): void;
  /** The connection is back, and notices may have been missed. */
  onReconnect(): void;
}

export interface Database extends Sql {
  /** Whether other processes may be using it. */
  readonly shared: boolean;
  /**
   * Transactions with a lock in common run one after another, and their `now()` ascends.
   * `work` must query through its argument alone: the embedded database has one connection.
   * One that `isSlow` has no time limit on its statements, or on its wait for the locks.
   */
  transaction<T>(
    work: (tx: Transaction) => Promise<T>,
    locks?: readonly number[],
    options?: { readonly isSlow?: boolean },
  ): Promise<T>;
  listen(listener: NoticeListener): Promise<void>;
  close(): Promise<void>;
}

/**
 * A queue's size outruns its statistics. Misled by them, the planner sorts the whole backlog on
 * every fetch instead of reading the head of an index. Small samples keep ANALYZE cheap.
 */
export const SESSION_SETTINGS = `SET enable_sort = off; SET enable_incremental_sort = off;
  SET enable_seqscan = off; SET enable_bitmapscan = off; SET jit = off;
  SET default_statistics_target = 10`;

export async function select<Row>(sql: Sql, text: string, values?: unknown[]): Promise<Row[]> {
  return (await sql.executeSql(text, values)).rows as Row[];
}

/** SQL for the sum of `size` over the earlier rows, by which a query stops at a number of bytes. */
export function bytesBefore(size: string, order = ''): string {
  return `coalesce(sum(${size}) OVER (${order} ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING), 0)`;
}

/** Whether the database answered and refused a statement, as opposed to being out of reach. */
export function isRefusal(error: unknown): boolean {
  const { severity, code } = Object(error) as { severity?: unknown; code?: unknown };
  return severity !== undefined && !/^(08|53|57P)/.test(String(code));
}
