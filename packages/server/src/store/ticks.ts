import { type Sql, select } from './database.ts';
import { keyOf } from './keys.ts';

export async function readTick(sql: Sql, key: string): Promise<number | undefined> {
  const [row] = await select<{ at: number }>(sql, 'SELECT at FROM triggery.ticks WHERE key = $1', [
    keyOf(key),
  ]);
  return row?.at;
}

/** Of the processes that claim one time, exactly one gets it. */
export async function claimTick(sql: Sql, key: string, at: number): Promise<boolean> {
  const claimed = await select(
    sql,
    `INSERT INTO triggery.ticks VALUES ($1, $2)
     ON CONFLICT (key) DO UPDATE SET at = excluded.at WHERE ticks.at < excluded.at RETURNING 1`,
    [keyOf(key), at],
  );
  return claimed.length > 0;
}
