import type { StoredRun } from '../types/store.ts';
import { type Sql, select } from './database.ts';

/** How many of the latest runs are kept. */
const KEPT_RUNS = 10_000;
/** An error may quote a whole message. The log has all of it. */
const LONGEST_REASON = 2000;

const BATCHES = `
  SELECT *, sum(size) OVER (ORDER BY position DESC) - size AS newer_runs FROM triggery.run_batches`;

/**
 * Run records are for looking back, so they may be lost in a crash. A batch of them is one row:
 * a row each would cost the embedded store a sixth of a small request.
 */
export class RunLog {
  readonly #sql: Sql;
  #unwritten: StoredRun[] = [];
  #writing: Promise<unknown> = Promise.resolve();
  runsWritten = 0;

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
    const batches = await select<{ runs_json: string }>(
      this.#sql,
      `SELECT runs_json FROM (${BATCHES}) batches
       WHERE strpos(runs_json, $1) > 0 OR newer_runs < $2 ORDER BY position DESC`,
      traceId === undefined
        ? [null, Math.min(limit, KEPT_RUNS)]
        : [`"traceId":${JSON.stringify(traceId)}`, null],
    );
    return batches
      .flatMap((batch) => (JSON.parse(batch.runs_json) as StoredRun[]).reverse())
      .filter(({ origin }) => traceId === undefined || origin.traceId === traceId)
      .slice(0, limit);
  }

  async prune(): Promise<void> {
    await this.#sql.executeSql(
      `DELETE FROM triggery.run_batches WHERE position <=
       (SELECT max(position) FROM (${BATCHES}) batches WHERE newer_runs >= ${KEPT_RUNS})`,
    );
  }

  async #write(runs: StoredRun[]): Promise<void> {
    if (runs.length === 0) return;
    await this.#sql.executeSql(
      'INSERT INTO triggery.run_batches (size, runs_json) VALUES ($1, $2)',
      [runs.length, JSON.stringify(runs)],
    );
    this.runsWritten += runs.length;
  }
}
