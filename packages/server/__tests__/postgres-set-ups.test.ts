// The ways in which a production database differs from a fresh one.
import { execFileSync } from 'node:child_process';
import { chmodSync, chownSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, it, onTestFinished } from 'vitest';
import { createServer, http, queue, step } from '../src/index.ts';
import { throughPgBouncer } from './support/pgbouncer.ts';
import { describeOnPostgres, query, unprivilegedUser } from './support/postgres.ts';
import { range, scratchFolder } from './support/processes.ts';
import { until } from './support/steps.ts';

const increment = [{ type: 'increment', path: 'n' }] as const;
const steps = [
  step({ name: 'Take', triggers: [http('POST', '/')], enqueues: ['taken'] }, async (_, ctx) => {
    await ctx.state.update('counts', 'requests', increment);
    await ctx.enqueue({ topic: 'taken' });
  }),
  step({ name: 'Work', triggers: [queue('taken')], atomic: true }, (_, ctx) =>
    ctx.state.update('counts', 'jobs', increment),
  ),
];

async function start(databaseUrl: string) {
  const lines: string[] = [];
  const server = createServer({ steps, databaseUrl, log: { write: (line) => lines.push(line) } });
  onTestFinished(server.stop);
  await server.start();
  const statusOf = async (path: string, method = 'GET') =>
    (await server.fetch(new Request(`http://localhost${path}`, { method }))).status;
  return { ...server, lines, statusOf };
}

/** Two servers take requests and jobs that all contend for the same items. */
async function expectToWork(databaseUrl: string) {
  const servers = await Promise.all([start(databaseUrl), start(databaseUrl)]);
  const requests = servers.map(async ({ statusOf }) => {
    for (let round = 0; round < 20; round++) expect(await statusOf('/', 'POST')).toBe(204);
  });
  await Promise.all(requests);
  await until(async () =>
    expect(await servers[0].state.list('counts')).toEqual([{ n: 40 }, { n: 40 }]),
  );
  expect(await servers[1].statusOf('/healthz')).toBe(200);
  await Promise.all(servers.map(({ stop }) => stop()));
  expect(servers.flatMap(({ lines }) => lines)).toEqual([]);
}

describeOnPostgres('a server', (cluster) => {
  let databaseUrl: string;
  beforeEach(async () => void (databaseUrl = await cluster.createDatabase()));
  const sql = (text: string) => query(databaseUrl, text);
  const alterDatabase = (change: string) =>
    sql(`ALTER DATABASE ${new URL(databaseUrl).pathname.slice(1)} ${change}`);

  describe('behind PgBouncer', () => {
    const SETTINGS = `SELECT name FROM pg_settings WHERE source = 'session' AND name <> 'application_name'`;

    it('works in session mode, and leaves no setting to the next client', async () => {
      const pooled = await throughPgBouncer(
        databaseUrl,
        'pool_mode = session\ndefault_pool_size = 30',
      );
      await expectToWork(pooled);
      expect(await query(pooled, SETTINGS)).toEqual([]);
    });

    it.each(['default_pool_size = 1', 'server_round_robin = 0', 'server_round_robin = 1'])(
      'is refused in transaction mode before it has set anything (%s)',
      async (setting) => {
        const pooled = await throughPgBouncer(databaseUrl, `pool_mode = transaction\n${setting}`);
        const useBackends = (text: string) =>
          Promise.all(range(0, 4).map(() => query(pooled, text)));
        await useBackends('SELECT pg_sleep(0.05)');
        await expect(start(pooled)).rejects.toThrow(/transaction mode.*session mode/);
        expect((await useBackends(SETTINGS)).flat()).toEqual([]);
        expect(await sql(`SELECT 1 FROM pg_namespace WHERE nspname LIKE 'triggery%'`)).toEqual([]);
      },
    );
  });

  it('works under a publication for all tables, each of which has a primary key', async () => {
    await sql('CREATE PUBLICATION everything FOR ALL TABLES');
    await expectToWork(databaseUrl);
    const keyless = `SELECT tablename FROM pg_publication_tables WHERE NOT EXISTS (SELECT FROM pg_index
      WHERE indisprimary AND indrelid = format('%I.%I', schemaname, tablename)::regclass)`;
    expect(await sql(keyless)).toEqual([]);
  });

  it('needs no right on the database once its two schemas exist', async () => {
    await sql('CREATE ROLE app LOGIN');
    const asApp = databaseUrl.replace('postgres@', 'app@');
    await expect(start(asApp)).rejects.toThrow('CREATE SCHEMA triggery AUTHORIZATION');
    await sql(
      'CREATE SCHEMA triggery AUTHORIZATION app; CREATE SCHEMA triggery_queue AUTHORIZATION app',
    );
    await expectToWork(asApp);
  });

  it.each(['serializable', 'repeatable read'])('works where %s is the default', async (level) => {
    await alterDatabase(`SET default_transaction_isolation = '${level}'`);
    await expectToWork(databaseUrl);
  });

  it('is unhealthy for as long as its database is read-only', async () => {
    const { statusOf, state } = await start(databaseUrl);
    async function setReadOnly(value: string) {
      await sql(`ALTER SYSTEM SET default_transaction_read_only = ${value}`);
      await sql('SELECT pg_reload_conf()');
    }
    await setReadOnly('on');
    try {
      await until(async () => expect(await statusOf('/healthz')).toBe(503));
      expect(await state.list('counts')).toEqual([]);
    } finally {
      await setReadOnly('off');
    }
    await until(async () => expect(await statusOf('/healthz')).toBe(200));
  });

  it('says what sslmode=require asks of a certificate, and starts either way that it names', async () => {
    const folder = scratchFolder();
    const [key, certificate] = [join(folder, 'key.pem'), join(folder, 'certificate.pem')];
    const subject = [
      '-subj',
      '/CN=localhost',
      '-addext',
      'subjectAltName=DNS:localhost,IP:127.0.0.1',
    ];
    const request = ['req', '-x509', '-newkey', 'rsa:2048', '-nodes', ...subject];
    execFileSync('openssl', [...request, '-keyout', key, '-out', certificate], { stdio: 'ignore' });
    chmodSync(folder, 0o755);
    const user = unprivilegedUser();
    if (user) chownSync(key, user.uid, user.gid);
    for (const setting of [
      `ssl_key_file = '${key}'`,
      `ssl_cert_file = '${certificate}'`,
      'ssl = on',
    ]) {
      await sql(`ALTER SYSTEM SET ${setting}`);
    }
    await sql('SELECT pg_reload_conf()');
    await until(async () => expect(await sql('SHOW ssl')).toEqual([{ ssl: 'on' }]));

    await expect(start(`${databaseUrl}?sslmode=require`)).rejects.toThrow(
      /self-signed certificate.*sslrootcert=<file>.*sslmode=no-verify/,
    );
    await start(`${databaseUrl}?sslmode=require&sslrootcert=${certificate}`);
    await start(`${databaseUrl}?sslmode=no-verify`);
  });
});
