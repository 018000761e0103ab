import { type Database, type Sql, select } from './database.ts';
import { JOB_TABLE, LAYOUT_LOCK, LAYOUT_VERSION, QUEUE_SCHEMA, readVersion } from './layout.ts';

const ROWS_PER_BATCH = 1000;
const BYTES_PER_BATCH = 4_000_000;

/** All but the layout's own row, and the changes that only open subscriptions read. */
const TABLES = {
  items: 'triggery.items',
  subscriptions: 'triggery.subscriptions',
  ticks: 'triggery.ticks',
  deadLetters: 'triggery.dead_letters',
  runBatches: 'triggery.run_batches',
  idempotencyKeys: 'triggery.idempotency_keys',
  queues: `${QUEUE_SCHEMA}.queue`,
  jobs: JOB_TABLE,
};

export type RowCounts = Record<keyof typeof TABLES, number>;

/** Yields the addresses of a table's rows, in batches of a bounded size. */
async function* batchesOf(source: Sql, table: string): AsyncGenerator<string[]> {
  await source.executeSql(
    `DECLARE sizes CURSOR FOR
     SELECT ctid::text AS address, octet_length(row_to_json(stored)::text) AS bytes FROM ${table} stored`,
  );
  const fetch = () =>
    select<{ address: string; bytes: number }>(source, `FETCH ${ROWS_PER_BATCH} FROM sizes`);
  for (let rows = await fetch(); rows.length > 0; rows = await fetch()) {
    while (rows.length > 0) {
      let count = 0;
      for (let bytes = 0; count < rows.length && bytes < BYTES_PER_BATCH; count++) {
        bytes += rows[count]!.bytes;
      }
      yield rows.splice(0, count).map(({ address }) => address);
    }
  }
  await source.executeSql('CLOSE sizes');
}

async function copyTable(source: Sql, target: Sql, table: string): Promise<number> {
  let copied = 0;
  for await (const addresses of batchesOf(source, table)) {
    const [batch] = await select<{ json: string }>(
      source,
      `SELECT json_agg(stored)::text AS json FROM ${table} stored WHERE ctid = ANY($1::text[]::tid[])`,
      [addresses],
    );
    await target.executeSql(
      `INSERT INTO ${table} OVERRIDING SYSTEM VALUE
       SELECT * FROM json_populate_recordset(NULL::${table}, $1::text::json)`,
      [batch!.json],
    );
    copied += addresses.length;
  }
  return copied;
}

function usedTarget(sign: string): Error {
  return new Error(
    `The target already holds a store (${sign}), so nothing was copied. Name a database that no server has used.`,
  );
}

/** Opening an older store would upgrade it, and the release that runs on it would then refuse it. */
export async function refuseOlderTarget(target: Sql): Promise<void> {
  const version = await readVersion(target);
  if (version > 0 && version < LAYOUT_VERSION) throw usedTarget(`of layout ${version}`);
}

async function requireEmpty(target: Sql): Promise<void> {
  for (const table of Object.values(TABLES)) {
    if ((await select(target, `SELECT 1 FROM ${table} LIMIT 1`)).length === 0) continue;
    throw usedTarget(`${table} has rows`);
  }
}

/** Copies all of a store into an empty one, in one transaction. Both must have the same layout. */
export function copyStore(from: Database, to: Database): Promise<RowCounts> {
  async function copyAll(source: Sql, target: Sql): Promise<RowCounts> {
    await requireEmpty(target);
    const counts = {} as RowCounts;
    for (const [name, table] of Object.entries(TABLES)) {
      counts[name as keyof RowCounts] = await copyTable(source, target, table);
    }
    for (const table of [TABLES.items, TABLES.runBatches]) {
      await target.executeSql(
        `SELECT setval(pg_get_serial_sequence('${table}', 'position'), max(position)) FROM ${table}`,
      );
    }
    // An embedded store does not keep `seen_at` fresh, and an old one would retire its step.
    await target.executeSql(
      `UPDATE triggery.subscriptions SET seen_at = now();
       UPDATE triggery.layout SET subscriptions_revision = subscriptions_revision + 1`,
    );
    return counts;
  }
  return to.transaction(
    (target) => from.transaction((source) => copyAll(source, target)),
    [LAYOUT_LOCK],
  );
}
