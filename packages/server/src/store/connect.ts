import type { PgBoss } from 'pg-boss';
import type { StoreOptions } from '../types/store.ts';
import type { Database } from './database.ts';
import { LAYOUT_LOCK, QUEUE_SCHEMA, migrate } from './layout.ts';

export interface Connection {
  readonly database: Database;
  readonly boss: PgBoss;
  disconnect(): Promise<void>;
}

export async function openDatabase({
  databaseUrl,
  dataDir,
  onError,
}: StoreOptions): Promise<Database> {
  if (!databaseUrl) return (await import('./embedded.ts')).openEmbedded(dataDir);
  await (await import('./postgres-checks.ts')).checkPostgres(databaseUrl);
  return (await import('./postgres.ts')).connectPostgres(databaseUrl, onError);
}

/** Two processes that install pg-boss at once collide on its schema. */
async function startAlone(database: Database, boss: PgBoss): Promise<void> {
  const start = async () => void (await boss.start());
  await (database.shared ? database.transaction(start, [LAYOUT_LOCK]) : start());
}

/** Opens the database and brings its layout up to date. Nothing runs in the background yet. */
export async function connect(options: StoreOptions): Promise<Connection> {
  // Loaded only when a store opens: Jest can then import a step, though it cannot load pg-boss.
  // It always imports its peer @opentelemetry/api, which we depend on as Yarn installs no peers.
  const { PgBoss } = await import('pg-boss');
  const database = await openDatabase(options);
  const boss = new PgBoss({
    db: { executeSql: database.executeSql },
    backend: database.shared ? 'postgres' : 'pglite',
    schema: QUEUE_SCHEMA,
    createSchema: false,
    supervise: false,
    schedule: false,
    registerInstance: false,
    openTelemetry: { enabled: false },
  });
  boss.on('error', options.onError);
  const disconnect = () => boss.stop({ graceful: false }).finally(() => database.close());
  try {
    await migrate(database);
    await startAlone(database, boss);
    return { database, boss, disconnect };
  } catch (error) {
    await disconnect();
    throw error;
  }
}
