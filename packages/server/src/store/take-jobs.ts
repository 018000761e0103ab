// Fetches by pg-boss's rules. Its own fetch cannot stop at a number of bytes.
import { type Sql, bytesBefore, select } from './database.ts';
import type { FetchedJob } from './delivery.ts';
import { JOB_TABLE } from './layout.ts';

export interface Allowance {
  readonly count: number;
  /** The job that passes it is the last to be taken. */
  readonly bytes: number;
}

export interface Taken {
  readonly jobs: FetchedJob[];
  readonly mayHaveMore: boolean;
}

/** Takes those of the `$2` locked `candidates` of the queue `$1` that fit in `$3` bytes. */
export function takeStatement(candidates: string): string {
  return `
    UPDATE ${JOB_TABLE}
    SET state = 'active', started_on = now(), heartbeat_on = now(),
      retry_count = retry_count + (started_on IS NOT NULL)::int
    WHERE name = $1 AND id = ANY(ARRAY(
      SELECT id FROM (
        SELECT id, ${bytesBefore(`octet_length(data->>'json')`)} AS bytes_before
        FROM (${candidates}) candidates
      ) sized WHERE bytes_before < $3
    ))
    RETURNING id, data, retry_count AS "retryCount", octet_length(data->>'json') AS bytes`;
}

export function remainderOf({ count, bytes }: Allowance, jobs: readonly FetchedJob[]): Allowance {
  return { count: count - jobs.length, bytes: jobs.reduce((left, job) => left - job.bytes, bytes) };
}

export function isSpent({ count, bytes }: Allowance): boolean {
  return count <= 0 || bytes <= 0;
}

const TAKE_OLDEST = takeStatement(`
  SELECT id, data FROM ${JOB_TABLE}
  WHERE name = $1 AND state < 'active' AND NOT blocked AND start_after <= now()
  ORDER BY priority DESC, created_on LIMIT $2 FOR UPDATE SKIP LOCKED`);

export async function takeOldest(sql: Sql, queue: string, allowance: Allowance): Promise<Taken> {
  const jobs = await select<FetchedJob>(sql, TAKE_OLDEST, [
    queue,
    allowance.count,
    allowance.bytes,
  ]);
  return { jobs, mayHaveMore: isSpent(remainderOf(allowance, jobs)) };
}
