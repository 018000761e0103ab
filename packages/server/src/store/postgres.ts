import { randomUUID } from 'node:crypto';
import pg from 'pg';
import {
  type Database,
  type Notice,
  type NoticeListener,
  SESSION_SETTINGS,
  type Transaction,
} from './database.ts';

const CHANNEL = 'triggery';
/** Keeps our advisory locks apart from those of other users of the database. */
const LOCK_CLASS = 0x74726967;
const RECONNECT_MS = 500;
const PROBE_MS = 10_000;
/** `pg` takes 0 as no override of the pool's limit. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;
/** A frozen or vanished process must not keep its locks from the others. */
const LONGEST_SILENCE_MS = 30_000;
/**
 * They are set by statements, as PgBouncer refuses start-up parameters that it does not know.
 * Our locks keep transactions apart, so a stricter isolation would only add failures.
 *
 * Locks are granted before BEGIN, where the timeout for transactions does not yet apply. The pool
 * closes its idle connections sooner than this. PostgreSQL 13 lacks the setting.
 */
const POOL_SETTINGS = `${SESSION_SETTINGS};
  SET default_transaction_isolation = 'read committed';
  SET idle_in_transaction_session_timeout = ${LONGEST_SILENCE_MS};
  SELECT set_config(name, '${LONGEST_SILENCE_MS}', false)
  FROM pg_settings WHERE name = 'idle_session_timeout'`;

export function connectPostgres(url: string, onError: (error: unknown) => void): Database {
  const config: pg.ClientConfig = {
    connectionString: url,
    fallback_application_name: 'triggery',
    connectionTimeoutMillis: 10_000,
    query_timeout: 60_000,
    keepAlive: true,
  };
  const pool = new pg.Pool({ ...config, onConnect: (client) => client.query(POOL_SETTINGS) });
  pool.on('error', onError);
  // A client in use has no listener of the pool's, and its query reports the same error.
  pool.on('connect', (client) => client.on('error', () => {}));

  const sender = randomUUID();
  let listener: NoticeListener | undefined;
  let stopListening: (() => Promise<void>) | undefined;

  function commitStatement(notices: readonly Notice[], locked: boolean): string {
    const statements = notices.map(
      (notice) => `NOTIFY ${CHANNEL}, ${pg.escapeLiteral(sender + JSON.stringify(notice))}`,
    );
    statements.push('COMMIT');
    if (locked) statements.push('SELECT pg_advisory_unlock_all()');
    return statements.join(';');
  }

  return {
    shared: true,
    executeSql: (text, values) => pool.query(text, values),

    async transaction(work, locks = [], { isSlow = false } = {}) {
      const client = await pool.connect();
      const limit = isSlow ? { query_timeout: LONGEST_TIMER_MS } : {};
      const notices: Notice[] = [];
      const tx: Transaction = {
        executeSql: (text, values) => client.query({ text, ...limit }, values),
        notify: (notice) => notices.push(notice),
      };
      try {
        // Locked before BEGIN: pg-boss orders FIFO jobs by the time their transaction began.
        if (locks.length > 0) {
          await tx.executeSql(
            `SELECT pg_advisory_lock(${LOCK_CLASS}, lock) FROM unnest($1::int[]) lock`,
            [[...new Set(locks)].sort((a, b) => a - b)],
          );
        }
        await client.query('BEGIN');
        const result = await work(tx);
        await client.query(commitStatement(notices, locks.length > 0));
        client.release();
        for (const notice of notices) listener?.onNotice(notice);
        return result;
      } catch (error) {
        // Dropping the connection rolls back and unlocks, whatever state it is in.
        client.release(true);
        throw error;
      }
    },

    async listen(next) {
      listener = next;
      stopListening = await keepListening(config, {
        onError,
        onReconnect: () => next.onReconnect(),
        onPayload(payload) {
          if (!payload.startsWith(sender)) next.onNotice(JSON.parse(payload.slice(sender.length)));
        },
      });
    },

    async close() {
      await stopListening?.();
      await pool.end();
    },
  };
}

interface ChannelEvents {
  onPayload(payload: string): void;
  onReconnect(): void;
  onError(error: unknown): void;
}

async function keepListening(config: pg.ClientConfig, events: ChannelEvents) {
  let client: pg.Client | undefined;
  let timer: NodeJS.Timeout | undefined;
  let stopped = false;

  async function connect(): Promise<void> {
    const next = new pg.Client({ ...config, query_timeout: PROBE_MS });
    next.on('error', (error) => drop(next, error));
    next.on('notification', ({ payload = '' }) => {
      try {
        events.onPayload(payload);
      } catch (error) {
        events.onError(error);
      }
    });
    try {
      await next.connect();
      await next.query(`LISTEN ${CHANNEL}`);
    } catch (error) {
      void next.end();
      throw error;
    }
    if (stopped) return next.end();
    client = next;
    // A connection that only listens would never notice a silent network failure.
    timer = setInterval(() => next.query('SELECT 1').catch((error) => drop(next, error)), PROBE_MS);
  }

  function drop(broken: pg.Client, error: unknown): void {
    if (broken !== client) return;
    client = undefined;
    clearInterval(timer);
    void broken.end();
    events.onError(error);
    reconnectSoon();
  }

  function reconnectSoon(): void {
    if (stopped) return;
    timer = setTimeout(() => connect().then(events.onReconnect, reconnectSoon), RECONNECT_MS);
  }

  await connect();
  return async () => {
    stopped = true;
    clearTimeout(timer);
    const last = client;
    client = undefined;
    await last?.end();
  };
}
