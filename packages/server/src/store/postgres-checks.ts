import pg from 'pg';

const CERTIFICATE_FAULT = /CERT|UNABLE_TO_VERIFY/;
/** On a busy pooler, one look could miss the sharing by chance. */
const LOOKS = 5;

function explain(cause: unknown): Error {
  const { message, code = '' } = cause as NodeJS.ErrnoException;
  const advice = CERTIFICATE_FAULT.test(code)
    ? 'The pg driver checks the certificate even with sslmode=require. Name its authority with ' +
      'sslrootcert=<file>, or use sslmode=no-verify to encrypt without checking.'
    : 'Check that it is running, and check its URL, such as postgres://user:password@host/database.';
  return new Error(`Could not connect to PostgreSQL: ${message || code}. ${advice}`, { cause });
}

async function backendOf(client: pg.Client): Promise<number> {
  return (await client.query('SELECT pg_backend_pid() AS pid')).rows[0].pid;
}

/** While one client holds a backend, a pooler of transactions gives it the other's, or moves the other. */
async function sharesBackends(first: pg.Client, second: pg.Client): Promise<boolean> {
  const own = await backendOf(first);
  for (let look = 0; look < LOOKS; look++) {
    await second.query('BEGIN');
    const isShared = (await backendOf(second)) === own || (await backendOf(first)) !== own;
    await second.query('ROLLBACK');
    if (isShared) return true;
  }
  return false;
}

/** It sets nothing, since behind a pooler of transactions a setting would reach other clients. */
export async function checkPostgres(url: string): Promise<void> {
  const clients: pg.Client[] = [];
  async function connect(): Promise<pg.Client> {
    const timeouts = { connectionTimeoutMillis: 10_000, query_timeout: 10_000 };
    const client = new pg.Client({ connectionString: url, ...timeouts });
    // Its queries report the same error.
    clients.push(client.on('error', () => {}));
    await client.connect();
    return client;
  }

  try {
    if (!(await sharesBackends(await connect(), await connect()))) return;
  } catch (cause) {
    throw explain(cause);
  } finally {
    await Promise.all(clients.map((client) => client.end()));
  }
  throw new Error(
    'The database is behind a pooler in transaction mode, where locks and LISTEN cannot work. ' +
      'Nothing was changed. Connect to PostgreSQL directly, or use a pool in session mode.',
  );
}
