// A folder with one step file, run by the executable from the tarballs, must serve a request.
import { deepStrictEqual, ok, strictEqual } from 'node:assert';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { listPackages, repoRoot } from '../../tooling/packages.ts';
import { tarballOf } from '../packaging/tarballs.ts';
import { childEnv } from '../run.ts';
import { binOf, install } from './npm.ts';

const TIME_LIMIT_MS = 120_000;

async function announcedAddress(output: Readable): Promise<string> {
  for await (const line of createInterface(output)) {
    const address = /ready at (\S+)/.exec(line)?.[1];
    if (address) return address;
  }
  throw new Error('triggery-server ended before it was ready.');
}

/** The project must have the server installed. */
export async function checkServerStarts(project: string, node: string): Promise<void> {
  cpSync(join(repoRoot, '.ci/server-consumer'), project, { recursive: true });
  const server = spawn(node, [binOf(project, 'triggery-server'), 'dev', '--port=0'], {
    cwd: project,
    env: { ...childEnv, DATABASE_URL: undefined },
    stdio: ['ignore', 'pipe', 'inherit'],
    timeout: TIME_LIMIT_MS,
    killSignal: 'SIGKILL',
  });
  const exited = once(server, 'exit');
  try {
    const address = await announcedAddress(server.stdout);
    const response = await fetch(new URL('/visits/home', address), { method: 'POST' });
    deepStrictEqual(await response.json(), { page: 'home', visits: 1 });
    ok((await fetch(new URL('/__triggery', address))).ok, 'The console is not served.');
  } finally {
    server.kill('SIGTERM');
  }
  const [exitCode] = await exited;
  strictEqual(exitCode, 0);
}

export function checkServer(project: string): Promise<void> {
  writeFileSync(join(project, 'package.json'), JSON.stringify({ private: true }));
  const packages = listPackages().filter(({ folder }) => ['core', 'server'].includes(folder));
  install(project, ...packages.map(tarballOf));
  return checkServerStarts(project, process.execPath);
}
