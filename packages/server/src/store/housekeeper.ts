import type { PgBoss } from 'pg-boss';
import type { ChangeFeed } from './change-feed.ts';
import type { Committer } from './committer.ts';
import type { Database } from './database.ts';
import { pruneKeys } from './idempotency.ts';
import { JOB_TABLE } from './layout.ts';
import type { Retirement } from './retirement.ts';
import type { RunLog } from './run-log.ts';
import { claimTick } from './ticks.ts';

const ROWS_BETWEEN_ROUNDS = 20_000;
/** For the embedded store, whose folder would otherwise keep every version of a large value. */
const CHARACTERS_BETWEEN_ROUNDS = 16_000_000;
const ROWS_BETWEEN_ANALYSES = 1000;
const LONGEST_PAUSE_MS = 30_000;
const ROUNDS_BETWEEN_FULL_PASSES = 50;
const HOUR_MS = 60 * 60 * 1000;
/** Rebuilding a larger one could outlast a query's timeout. */
const LARGEST_REBUILT_INDEX_BYTES = 2 ** 30;

interface Parts {
  readonly boss: PgBoss;
  readonly committer: Committer;
  readonly feed: ChangeFeed;
  readonly runs: RunLog;
  readonly retirement: Retirement;
}

/** Gives functions to call often. Each acts once enough has been written, or time has passed. */
export function createHousekeeper(database: Database, parts: Parts) {
  const { boss, committer, feed, runs, retirement } = parts;
  let lastRound = { at: performance.now(), rows: 0, characters: 0 };
  let analysedAtRows = 0;
  let rounds = 0;

  async function analyse(): Promise<void> {
    if (committer.rowsWritten - analysedAtRows < ROWS_BETWEEN_ANALYSES) return;
    analysedAtRows = committer.rowsWritten;
    await database.executeSql(
      `ANALYZE (SKIP_LOCKED) ${JOB_TABLE} (name, state, blocked, policy, singleton_key)`,
    );
  }

  // PGlite has no autovacuum or checkpointer, and PostgreSQL's is too rare for a busy queue.
  async function vacuum(): Promise<void> {
    const tables = [JOB_TABLE, 'triggery.run_batches', 'triggery.changes'];
    const calmer = ['items', 'ticks', 'dead_letters', 'idempotency_keys'];
    if (!database.shared) tables.push(...calmer.map((table) => `triggery.${table}`));
    // Naming no table covers the catalogs too, without which transaction ids would run out.
    if (!database.shared && ++rounds % ROUNDS_BETWEEN_FULL_PASSES === 0) tables.length = 0;
    await database.executeSql(`VACUUM (SKIP_LOCKED, TRUNCATE false) ${tables.join(', ')}`);
    if (!database.shared) await database.executeSql('CHECKPOINT');
  }

  /** A vacuum never shrinks an index. pg-boss's supervisor would do this, but it is turned off. */
  async function reindex(): Promise<void> {
    const hour = Math.floor(Date.now() / HOUR_MS) * HOUR_MS;
    if (!(await claimTick(database, 'reindex', hour))) return;
    const commands = await boss.getReindexCommands({ maxIndexBytes: LARGEST_REBUILT_INDEX_BYTES });
    for (const command of commands) await database.executeSql(command);
  }

  async function tidy(): Promise<void> {
    const now = {
      at: performance.now(),
      rows: committer.rowsWritten + runs.runsWritten,
      characters: database.shared ? 0 : committer.charactersWritten,
    };
    const written = now.rows - lastRound.rows;
    const isDue =
      written >= ROWS_BETWEEN_ROUNDS ||
      now.characters - lastRound.characters >= CHARACTERS_BETWEEN_ROUNDS ||
      now.at - lastRound.at >= LONGEST_PAUSE_MS;
    if (!isDue) return;
    lastRound = now;

    await runs.prune();
    await feed.prune();
    await pruneKeys(database);
    await retirement.retireForgotten();
    if (written > 0) await vacuum();
    await reindex();
  }

  return { analyse, tidy };
}
