import { execFile, execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import pg from 'pg';
import { afterAll, beforeAll, describe, it } from 'vitest';

export interface Cluster {
  /** Gives the URL of a new, empty database. */
  createDatabase(): Promise<string>;
  /** Stops as in a crash: connections are cut. */
  stop(): Promise<void>;
  start(): Promise<void>;
  restart(): Promise<void>;
  destroy(): Promise<void>;
}

/** Spread it into the options of `createServer` or `openStore`. */
export interface StoreLocation {
  databaseUrl?: string;
  dataDir: string;
}

function findBinaries(): string | undefined {
  const debian = '/usr/lib/postgresql';
  const versions = existsSync(debian) ? readdirSync(debian) : [];
  return [
    ...versions.map((version) => join(debian, version, 'bin')),
    ...(process.env.PATH ?? '').split(delimiter),
  ].find((folder) => existsSync(join(folder, 'initdb')));
}

const binaries = findBinaries();
const MISSING = 'PostgreSQL is not installed (no initdb was found)';

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** PostgreSQL will not run as root. */
export function unprivilegedUser(): { uid: number; gid: number } | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const id = (flag: string) => Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' }));
  return { uid: id('-u'), gid: id('-g') };
}

export async function query(url: string, text: string, values?: unknown[]) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

/** A throwaway cluster on a free loopback port. */
async function startCluster(): Promise<Cluster> {
  if (!binaries) throw new Error(MISSING);
  const folder = mkdtempSync(join(tmpdir(), 'triggery-postgres-'));
  const user = unprivilegedUser();
  if (user) chownSync(folder, user.uid, user.gid);
  const run = async (program: string, ...args: string[]) => {
    const options = { ...user, cwd: folder };
    await promisify(execFile)(join(binaries, program), ['-D', 'data', ...args], options);
  };
  await run('initdb', '-U', 'postgres', '-A', 'trust', '-E', 'UTF8', '--no-locale', '--no-sync');

  const port = await freePort();
  const settings = `-p ${port} -h 127.0.0.1 -c unix_socket_directories= -c fsync=off`;
  const urlOf = (database: string) => `postgres://postgres@127.0.0.1:${port}/${database}`;
  const start = () => run('pg_ctl', 'start', '-w', '-l', 'log', '-o', settings);
  const stop = () => run('pg_ctl', 'stop', '-w', '-m', 'immediate');
  let databases = 0;
  await start();

  return {
    start,
    stop,
    restart: () => stop().then(start),
    async createDatabase() {
      const name = `test_${++databases}`;
      await query(urlOf('postgres'), `CREATE DATABASE ${name}`);
      return urlOf(name);
    },
    async destroy() {
      if (existsSync(join(folder, 'data', 'postmaster.pid'))) await stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

/** The suite has a cluster of its own, which its tests and hooks may use. */
export function describeOnPostgres(name: string, suite: (cluster: Cluster) => void): void {
  if (!binaries && process.env.REQUIRE_POSTGRES !== '1') {
    console.warn(`Skipping "${name}": ${MISSING}.`);
    describe(name, () => it.skip(MISSING));
    return;
  }
  describe(name, () => {
    const cluster = {} as Cluster;
    beforeAll(async () => void Object.assign(cluster, await startCluster()), 60_000);
    afterAll(() => cluster.destroy?.(), 60_000);
    suite(cluster);
  });
}

export interface StoreUnderTest {
  kind: 'embedded' | 'postgres';
  /** An empty store. An embedded one takes seconds to open, and is in memory unless `onDisk`. */
  create(options?: { onDisk?: boolean }): Promise<StoreLocation>;
}

export function onCluster(cluster: Cluster): StoreUnderTest {
  return {
    kind: 'postgres',
    create: async () => ({ databaseUrl: await cluster.createDatabase(), dataDir: ':memory:' }),
  };
}

export function describeOnBothStores(name: string, suite: (store: StoreUnderTest) => void): void {
  describe(`${name} (embedded)`, () => {
    const folders: string[] = [];
    afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));
    suite({
      kind: 'embedded',
      async create({ onDisk = false } = {}) {
        if (!onDisk) return { dataDir: ':memory:' };
        const dataDir = mkdtempSync(join(tmpdir(), 'triggery-data-'));
        folders.push(dataDir);
        return { dataDir };
      },
    });
  });
  describeOnPostgres(`${name} (PostgreSQL)`, (cluster) => suite(onCluster(cluster)));
}
