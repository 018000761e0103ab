// Throwaway databases on free loopback ports. No system service is touched.
import { execFileSync, spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface Service {
  port: number;
  stop(): Promise<void>;
}

export interface Cluster extends Service {
  /** Makes an empty database, and gives its URL. */
  createDatabase(): string;
}

const DEBIAN_POSTGRES = '/usr/lib/postgresql';
const NOBODY = { uid: 65534, gid: 65534 };

function postgresProgram(name: string): string {
  const version = existsSync(DEBIAN_POSTGRES) && readdirSync(DEBIAN_POSTGRES).sort().at(-1);
  return version ? join(DEBIAN_POSTGRES, version, 'bin', name) : name;
}

export function queryValue(url: string, sql: string): string {
  return execFileSync(postgresProgram('psql'), ['-XAtc', sql, url], { encoding: 'utf8' }).trim();
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

/** Resolves, once the program is ready, with the function that stops it and removes its `cwd`. */
async function launch(
  program: string,
  args: string[],
  options: SpawnOptions & { cwd: string },
): Promise<Service['stop']> {
  const child = spawn(program, args, options);
  const closed = new Promise((resolve) => child.on('close', resolve)).then(() =>
    rmSync(options.cwd, { recursive: true, force: true }),
  );
  await new Promise<void>((resolve, reject) => {
    let output = '';
    const read = (chunk: Buffer): void => {
      output = (output + chunk).slice(-4_000);
      if (/ready to accept connections/i.test(output)) resolve();
    };
    child.stdout!.on('data', read);
    child.stderr!.on('data', read);
    child.on('error', (error) => reject(new Error(`Install ${program}: ${error.message}`)));
    child.on('close', () => reject(new Error(`${program} ended: ${output}`)));
  });
  return () => {
    child.kill('SIGINT');
    return closed;
  };
}

export async function startPostgres(): Promise<Cluster> {
  const cwd = mkdtempSync(join(tmpdir(), 'triggery-bench-postgres-'));
  // PostgreSQL does not run as root.
  const user = process.getuid?.() === 0 ? NOBODY : undefined;
  if (user) chownSync(cwd, user.uid, user.gid);
  const setUp = ['-D', 'data', '-U', 'bench', '-A', 'trust', '-E', 'UTF8', '--no-sync'];
  execFileSync(postgresProgram('initdb'), setUp, { cwd, ...user, stdio: 'pipe' });

  const port = await freePort();
  const flags = ['-D', 'data', '-h', '127.0.0.1', '-p', `${port}`, '-k', '', '--lc-messages=C'];
  const stop = await launch(postgresProgram('postgres'), flags, { cwd, ...user });
  const urlOf = (database: string): string => `postgres://bench@127.0.0.1:${port}/${database}`;
  let databases = 0;
  function createDatabase(): string {
    const name = `cell_${++databases}`;
    queryValue(urlOf('postgres'), `create database ${name}`);
    return urlOf(name);
  }
  return { port, stop, createDatabase };
}

export async function startRedis(): Promise<Service> {
  const cwd = mkdtempSync(join(tmpdir(), 'triggery-bench-redis-'));
  const port = await freePort();
  const flags = ['--bind', '127.0.0.1', '--port', `${port}`, '--appendonly', 'yes'];
  return { port, stop: await launch('redis-server', flags, { cwd }) };
}
