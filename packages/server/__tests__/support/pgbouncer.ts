import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync } from 'node:fs';
import { delimiter } from 'node:path';
import { onTestFinished } from 'vitest';
import { freePort, query, unprivilegedUser } from './postgres.ts';
import { eventually, scratchFolder } from './processes.ts';

/** Puts a PgBouncer before a database until the test ends, and gives the URL that leads through it. */
export async function throughPgBouncer(databaseUrl: string, settings: string): Promise<string> {
  const url = new URL(databaseUrl);
  const port = await freePort();
  const folder = scratchFolder({
    'pgbouncer.ini': `[databases]
      * = host=127.0.0.1 port=${url.port} user=${url.username}
      [pgbouncer]
      listen_addr = 127.0.0.1
      listen_port = ${port}
      unix_socket_dir =
      auth_type = any
      ${settings}\n`,
  });
  chmodSync(folder, 0o755);
  const env = { PATH: `${process.env.PATH}${delimiter}/usr/sbin` };
  const options = { ...unprivilegedUser(), cwd: folder, env, stdio: 'ignore' } as const;
  const pooler = spawn('pgbouncer', ['pgbouncer.ini'], options);
  await once(pooler, 'spawn');
  onTestFinished(() => void pooler.kill('SIGKILL'));
  url.port = String(port);
  await eventually(() => query(url.href, 'SELECT 1'), 10_000);
  return url.href;
}
