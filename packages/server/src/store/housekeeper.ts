import { pruneChanges } from './change-feed.ts';
import type { Committer } from './committer.ts';
import type { Database } from './database.ts';
import { JOB_TABLE } from './layout.ts';
import type { Retirement } from './retirement.ts';
import type { RunLog } from './run-log.ts';

const ROWS_BETWEEN_ROUNDS = 20_000;
const ROWS_BETWEEN_ANALYSES = 1000;
const LONGEST_PAUSE_MS = 30_000;
const ROUNDS_BETWEEN_FULL_PASSES = 50;

interface Parts {
  readonly committer: Committer;
  readonly runs: RunLog;
  readonly retirement: Retirement;
}

/** Gives a function to call often. It prunes and vacuums once enough rows or time have passed. */
export function createHousekeeper(database: Database, { committer, runs, retirement }: Parts) {
  let lastRound = { at: performance.now(), rows: 0 };
  let analysedAtRows = 0;
  let rounds = 0;

  return async (): Promise<void> => {
    if (committer.rowsWritten - analysedAtRows >= ROWS_BETWEEN_ANALYSES) {
      analysedAtRows = committer.rowsWritten;
      await database.executeSql(
        `ANALYZE (SKIP_LOCKED) ${JOB_TABLE} (name, state, blocked, policy, singleton_key)`,
      );
    }

    const now = { at: performance.now(), rows: committer.rowsWritten + runs.runsWritten };
    const written = now.rows - lastRound.rows;
    if (written < ROWS_BETWEEN_ROUNDS && now.at - lastRound.at < LONGEST_PAUSE_MS) return;
    lastRound = now;

    await runs.prune();
    await pruneChanges(database);
    await retirement.retireForgotten();
    if (written === 0) return;
    // PGlite has no autovacuum or checkpointer, and PostgreSQL's is too rare for a busy queue.
    const tables = [JOB_TABLE, 'triggery.run_batches', 'triggery.changes'];
    if (!database.shared) tables.push('triggery.items', 'triggery.ticks', 'triggery.dead_letters');
    // Naming no table covers the catalogs too, without which transaction ids would run out.
    if (!database.shared && ++rounds % ROUNDS_BETWEEN_FULL_PASSES === 0) tables.length = 0;
    await database.executeSql(`VACUUM (SKIP_LOCKED, TRUNCATE false) ${tables.join(', ')}`);
    if (!database.shared) await database.executeSql('CHECKPOINT');
  };
}
