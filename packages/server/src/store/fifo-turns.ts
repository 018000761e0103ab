import { type Sql, select } from './database.ts';
import type { FetchedJob } from './delivery.ts';
import { JOB_TABLE } from './layout.ts';
import { type Allowance, type Taken, isSpent, remainderOf, takeStatement } from './take-jobs.ts';

const UNIQUE_VIOLATION = '23505';

/** The next job of the first group past `key`, in one look-up. A retry goes before its group. */
function headAfter(key: string): string {
  return `(SELECT singleton_key, id FROM ${JOB_TABLE}
    WHERE name = $1 AND policy = 'key_strict_fifo' AND state < 'active' AND NOT blocked
      AND start_after <= now() AND singleton_key > ${key}
    ORDER BY singleton_key, state DESC, created_on, id LIMIT 1)`;
}

// The inner LIMITs keep each look-up on its own index, however stale the statistics are. A head is
// checked again once locked, as another process may have taken it meanwhile.
const TAKE_HEADS = `
  WITH RECURSIVE heads AS (
    ${headAfter('$4')}
    UNION ALL SELECT next_head.* FROM heads, LATERAL ${headAfter('heads.singleton_key')} next_head
  )
  ${takeStatement(`
    SELECT heads.id, locked.data FROM heads, LATERAL (
      SELECT state, start_after, data FROM ${JOB_TABLE}
      WHERE name = $1 AND id = heads.id AND heads.id = coalesce((
        SELECT id FROM ${JOB_TABLE}
        WHERE name = $1 AND policy = 'key_strict_fifo' AND singleton_key = heads.singleton_key
          AND state IN ('active', 'retry', 'failed') LIMIT 1
      ), heads.id)
      LIMIT 1 FOR UPDATE SKIP LOCKED
    ) locked
    WHERE locked.state < 'active' AND locked.start_after <= now() LIMIT $2`)}`;

/**
 * Fetches from a FIFO queue by pg-boss's rules, its groups taking turns. pg-boss's own fetch reads
 * the whole backlog each time, so a queue that fell behind would get ever slower.
 */
export class FifoTurns {
  readonly #sql: Sql;
  readonly #queue: string;
  /** The last group that had its turn, or '' at the start of a round. */
  #lastGroup = '';

  constructor(sql: Sql, queue: string) {
    this.#sql = sql;
    this.#queue = queue;
  }

  /** Leaves some of the allowance only when no other group is free. */
  async take(allowance: Allowance): Promise<Taken> {
    const isMidRound = this.#lastGroup !== '';
    const jobs = await this.#takeFromRound(allowance);
    const left = remainderOf(allowance, jobs);
    // The jobs in hand must reach the caller, whose next fetch will meet a lasting failure.
    if (isMidRound && !isSpent(left))
      jobs.push(...(await this.#takeFromRound(left).catch(() => [])));
    return { jobs, mayHaveMore: isSpent(remainderOf(allowance, jobs)) };
  }

  async #takeFromRound(allowance: Allowance): Promise<FetchedJob[]> {
    const values = [this.#queue, allowance.count, allowance.bytes, this.#lastGroup];
    const jobs = await select<FetchedJob>(this.#sql, TAKE_HEADS, values).catch((error) => {
      // Two processes saw different heads of one group, and pg-boss's index let only one through.
      if (error?.code === UNIQUE_VIOLATION) return [];
      throw error;
    });
    const groups = jobs.map(({ data }) => data.group).sort();
    this.#lastGroup = isSpent(remainderOf(allowance, jobs)) ? groups.at(-1)! : '';
    return jobs;
  }
}
