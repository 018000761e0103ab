import { type Database, type Sql, select } from './database.ts';

export const QUEUE_SCHEMA = 'triggery_queue';
/** pg-boss's table. `queue.ts` goes to it for the little that pg-boss's API lacks. */
export const JOB_TABLE = `${QUEUE_SCHEMA}.job_common`;

const INSUFFICIENT_PRIVILEGE = '42501';

/** Below zero, where no group's lock is. */
export const LAYOUT_LOCK = -1;

/**
 * Entry n takes the layout from version n to n + 1. Append; never edit one that has shipped.
 * A `_json` column is JSON held as text, because `jsonb` refuses NUL and lone surrogates.
 */
export const MIGRATIONS: readonly string[] = [
  `CREATE TABLE triggery.layout (version int NOT NULL, subscriptions_revision int NOT NULL);
   INSERT INTO triggery.layout VALUES (0, 0);

   CREATE TABLE triggery.items (
     group_key text COLLATE "C",
     item_key text COLLATE "C",
     position bigint GENERATED ALWAYS AS IDENTITY,
     group_json text NOT NULL,
     id_json text NOT NULL,
     value_json text NOT NULL,
     version text NOT NULL,
     PRIMARY KEY (group_key, item_key)
   );
   CREATE TABLE triggery.changes (
     group_key text COLLATE "C",
     position bigint GENERATED ALWAYS AS IDENTITY,
     change_json text NOT NULL,
     written_at timestamptz NOT NULL DEFAULT now(),
     PRIMARY KEY (group_key, position)
   );
   CREATE TABLE triggery.subscriptions (
     key text PRIMARY KEY,
     subscription_json text NOT NULL,
     retired boolean NOT NULL DEFAULT false,
     seen_at timestamptz NOT NULL DEFAULT now()
   );
   CREATE TABLE triggery.ticks (key text PRIMARY KEY, at float8 NOT NULL);
   CREATE TABLE triggery.dead_letters (
     id text COLLATE "C" PRIMARY KEY,
     failed_at float8 NOT NULL,
     letter_json text NOT NULL
   );
   CREATE INDEX ON triggery.dead_letters (failed_at);
   CREATE TABLE triggery.runs (
     position bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
     trace_json text NOT NULL,
     run_json text NOT NULL
   );`,

  `CREATE TABLE triggery.run_batches (
     position bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
     size int NOT NULL,
     runs_json text NOT NULL
   );
   ALTER TABLE triggery.run_batches ALTER runs_json SET STORAGE EXTERNAL;
   INSERT INTO triggery.run_batches (size, runs_json)
     SELECT 1, '[' || run_json || ']' FROM triggery.runs ORDER BY position;
   DROP TABLE triggery.runs;`,

  // A table with no primary key cannot be updated while a publication covers it.
  `ALTER TABLE triggery.layout ADD PRIMARY KEY (version);
   CREATE INDEX ON triggery.items (group_key, position);
   CREATE TABLE triggery.idempotency_keys (
     key text COLLATE "C" PRIMARY KEY,
     claimed_at timestamptz NOT NULL DEFAULT now()
   );
   CREATE INDEX ON triggery.idempotency_keys (claimed_at);`,
];

export const LAYOUT_VERSION = MIGRATIONS.length;

export function refuseNewerLayout(found: number, known = LAYOUT_VERSION): void {
  if (found <= known) return;
  throw new Error(
    `This store has layout version ${found}, and this @triggery/server knows only up to ${known}. ` +
      'Nothing was changed. Upgrade @triggery/server, or restore a backup made by this version.',
  );
}

/** 0 for a database that no server has opened. */
export async function readVersion(sql: Sql): Promise<number> {
  const tables = await select(
    sql,
    `SELECT 1 FROM pg_tables WHERE schemaname = 'triggery' AND tablename = 'layout'`,
  );
  if (tables.length === 0) return 0;
  const [row] = await select<{ version: number }>(sql, 'SELECT version FROM triggery.layout');
  return row!.version;
}

/** Even `IF NOT EXISTS` needs the right to create schemas, which an administrator may keep. */
async function createSchemas(sql: Sql): Promise<void> {
  for (const schema of ['triggery', QUEUE_SCHEMA]) {
    const found = await select(sql, 'SELECT 1 FROM pg_namespace WHERE nspname = $1', [schema]);
    if (found.length > 0) continue;
    await sql.executeSql(`CREATE SCHEMA ${schema}`).catch((cause: Error & { code?: string }) => {
      if (cause.code !== INSUFFICIENT_PRIVILEGE) throw cause;
      throw new Error(
        `Could not create the schema ${schema}: ${cause.message}. Have an administrator run ` +
          `CREATE SCHEMA triggery AUTHORIZATION <role>, and the same for ${QUEUE_SCHEMA}.`,
        { cause },
      );
    });
  }
}

export function migrate(database: Database, migrations = MIGRATIONS): Promise<void> {
  return database.transaction(
    async (tx) => {
      const found = await readVersion(tx);
      refuseNewerLayout(found, migrations.length);
      if (found === migrations.length) return;
      await createSchemas(tx);
      for (const migration of migrations.slice(found)) await tx.executeSql(migration);
      await tx.executeSql('UPDATE triggery.layout SET version = $1', [migrations.length]);
    },
    [LAYOUT_LOCK],
    // An index on a large table takes as long as it takes.
    { isSlow: true },
  );
}
