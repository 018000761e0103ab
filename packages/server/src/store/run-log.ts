import type { StoredRun } from '../types/store.ts';
import { type Sql, select } from './database.ts';

/** How many of the latest runs are kept. */
const KEPT_RUNS = 10_000;
/** An error may quote a whole message. The log has all of it. */
const LONGEST_REASON = 2000;

/** Run records are for looking back, so they are written in batches and may be lost in a crash. */
export class RunLog {
  readonly #sql: Sql;
  #unwritten: StoredRun[] = [];
  #writing: Promise<unknown> = Promise.resolve();
  rowsWritten = 0;

  constructor(sql: Sql) {
    this.#sql = sql;
  }

  record(run: StoredRun): void {
    const { reason = '' } = run;
    const isLong = reason.length > LONGEST_REASON;
    this.#unwritten.push(isLong ? { ...run, reason: `${reason.slice(0, LONGEST_REASON)}…` } : run);
    if (this.#unwritten.length > 2 * KEPT_RUNS) this.#unwritten = this.#unwritten.slice(-KEPT_RUNS);
  }

  flush(): Promise<void> {
    const flushed = this.#writing.then(() => this.#write(this.#unwritten.splice(0)));
    this.#writing = flushed.catch(() => {});
    return flushed;
  }

  /** The latest to finish comes first. */
  async list({ traceId, limit }: { traceId?: string; limit: number }): Promise<StoredRun[]> {
    await this.flush();
    const rows = await select<{ run_json: string }>(
      this.#sql,
      `SELECT run_json FROM triggery.runs WHERE $1::text IS NULL OR trace_json = $1
       ORDER BY position DESC LIMIT $2`,
      [JSON.stringify(traceId) ?? null, Math.min(limit, KEPT_RUNS)],
    );
    return rows.map((row) => JSON.parse(row.run_json));
  }

  async prune(): Promise<void> {
    await this.#sql.executeSql(
      `DELETE FROM triggery.runs
       WHERE position <= (SELECT max(position) FROM triggery.runs) - ${KEPT_RUNS}`,
    );
  }

  async #write(runs: StoredRun[]): Promise<void> {
    if (runs.length === 0) return;
    // JSON text has no line break of its own, and splitting is far cheaper than parsing.
    const lines = (values: unknown[]) => values.map((value) => JSON.stringify(value)).join('\n');
    await this.#sql.executeSql(
      `INSERT INTO triggery.runs (trace_json, run_json)
       SELECT * FROM unnest(string_to_array($1, chr(10)), string_to_array($2, chr(10)))`,
      [lines(runs.map(({ origin }) => origin.traceId)), lines(runs)],
    );
    this.rowsWritten += runs.length;
  }
}
