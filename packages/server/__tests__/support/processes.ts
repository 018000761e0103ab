import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { onTestFinished, vi } from 'vitest';
import type { StoreLocation } from './postgres.ts';

const executable = fileURLToPath(new URL('../../dist/bin.js', import.meta.url));

export function eventually<T>(check: () => T | Promise<T>, timeout = 60_000): Promise<T> {
  return vi.waitFor(check, { timeout, interval: 50 });
}

export function writeFiles(root: string, files: Record<string, string | Buffer>): void {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
}

/** A folder outside the checkout, removed when the test ends. */
export function scratchFolder(files: Record<string, string | Buffer> = {}): string {
  const root = mkdtempSync(join(tmpdir(), 'triggery-server-'));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  writeFiles(root, files);
  return root;
}

/** Runs the built executable. The caller must kill it. */
export function runExecutable(args: readonly string[], nodeFlags: readonly string[] = []) {
  const env = { ...process.env, DATABASE_URL: undefined };
  const child = spawn(process.execPath, [...nodeFlags, executable, ...args], { env });
  const exited = once(child, 'close').then(([code]) => code as number | null);
  const lines: string[] = [];
  const waiting = new Set<() => void>();
  for (const output of [child.stdout, child.stderr]) {
    createInterface(output).on('line', (line) => {
      lines.push(line);
      waiting.forEach((check) => check());
    });
  }

  function kill(signal: NodeJS.Signals) {
    child.kill(signal);
    return exited;
  }

  const matching = (pattern: RegExp) => lines.filter((line) => pattern.test(line));

  /** Resolves with the `count`th line that matches, as soon as it is printed. */
  function printed(pattern: RegExp, count = 1): Promise<string> {
    return new Promise((resolve, reject) => {
      function check() {
        const line = matching(pattern)[count - 1];
        if (line === undefined) return;
        waiting.delete(check);
        resolve(line);
      }
      waiting.add(check);
      check();
      exited.then(() => reject(new Error(`It ended before ${pattern}:\n${lines.join('\n')}`)));
    });
  }

  return { pid: child.pid!, exited, kill, matching, printed };
}

/** Runs the built executable, and kills it when the test ends. */
export function launch(...args: string[]) {
  const child = runExecutable(args);
  onTestFinished(async () => void (await child.kill('SIGKILL')));
  return child;
}

export function flagOf({ databaseUrl, dataDir }: StoreLocation): string {
  return databaseUrl ? `--database-url=${databaseUrl}` : `--data=${dataDir}`;
}

const steps = fileURLToPath(new URL('../crash-steps', import.meta.url));

export const startArguments = ['start', steps, '--port=0'];

/** A process that runs the steps in `crash-steps`. */
export async function startWorker(...storeFlags: string[]) {
  const worker = launch(...startArguments, ...storeFlags);
  const url = (await worker.printed(/ready at/)).split(' ').at(-1)!;

  async function request(path: string, body?: unknown) {
    const response = await fetch(new URL(path, url), {
      method: body ? 'POST' : 'GET',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
    });
    if (!response.ok) throw new Error(`${path} answered ${response.status}.`);
    return response.json();
  }

  return {
    ...worker,
    url,
    send: (topic: string, items: unknown[]) => request('/send', { topic, items }),
    list: (group: string) => request(`/state/${group}`),
    count: async (name: string) => (await request(`/state/${name}`))[0]?.count ?? 0,
  };
}

export function range(from: number, length: number): number[] {
  return Array.from({ length }, (_, offset) => from + offset);
}
