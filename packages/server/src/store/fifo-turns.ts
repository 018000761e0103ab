import { type Sql, select } from './database.ts';
import type { FetchedJob } from './delivery.ts';
import { JOB_TABLE } from './layout.ts';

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
    ${headAfter('$2')}
    UNION ALL SELECT next_head.* FROM heads, LATERAL ${headAfter('heads.singleton_key')} next_head
  )
  UPDATE ${JOB_TABLE}
  SET state = 'active', started_on = now(), heartbeat_on = now(),
    retry_count = retry_count + (started_on IS NOT NULL)::int
  WHERE name = $1 AND id = ANY(ARRAY(
    SELECT heads.id FROM heads, LATERAL (
      SELECT state, start_after FROM ${JOB_TABLE}
      WHERE name = $1 AND id = heads.id AND heads.id = coalesce((
        SELECT id FROM ${JOB_TABLE}
        WHERE name = $1 AND policy = 'key_strict_fifo' AND singleton_key = heads.singleton_key
          AND state IN ('active', 'retry', 'failed') LIMIT 1
      ), heads.id)
      LIMIT 1 FOR UPDATE SKIP LOCKED
    ) locked
    WHERE locked.state < 'active' AND locked.start_after <= now() LIMIT $3
  ))
  RETURNING id, data, retry_count AS "retryCount"`;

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

  /** Gives fewer than `count` jobs only when no other group is free. */
  async take(count: number): Promise<FetchedJob[]> {
    const isMidRound = this.#lastGroup !== '';
    const jobs = await this.#takeFromRound(count);
    if (jobs.length === count || !isMidRound) return jobs;
    // The jobs in hand must reach the caller, whose next fetch will meet a lasting failure.
    return [...jobs, ...(await this.#takeFromRound(count - jobs.length).catch(() => []))];
  }

  async #takeFromRound(count: number): Promise<FetchedJob[]> {
    const values = [this.#queue, this.#lastGroup, count];
    const jobs = await select<FetchedJob>(this.#sql, TAKE_HEADS, values).catch((error) => {
      // Two processes saw different heads of one group, and pg-boss's index let only one through.
      if (error?.code === UNIQUE_VIOLATION) return [];
      throw error;
    });
    const groups = jobs.map(({ data }) => data.group).sort();
    this.#lastGroup = groups[count - 1] ?? '';
    return jobs;
  }
}
