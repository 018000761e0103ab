import { afterAll, beforeAll, vi } from 'vitest';
import { createServer, type Server, type ServerOptions } from '../../src/index.ts';
import type { StoreUnderTest } from './postgres.ts';

export interface Host {
  server: Server;
  /** Parsed log lines since the latest `load`. */
  logs: { runId?: string; error: { message: string } }[];
  load(...steps: ServerOptions['steps']): Promise<void>;
  post(path: string, body?: unknown, headers?: Record<string, string>): Promise<Response>;
}

/** One server for a whole suite, as a store takes seconds to open. Each test loads its own steps. */
export function useHost(store: StoreUnderTest, options: Partial<ServerOptions> = {}): Host {
  const host: Host = {
    server: undefined!,
    logs: [],
    load(...steps) {
      host.logs = [];
      return host.server.reload({ steps, streams: options.streams });
    },
    post: (path, body = {}, headers = {}) =>
      fetch(new URL(path, host.server.url), {
        method: 'POST',
        headers: { 'content-type': 'application/json', ...headers },
        body: JSON.stringify(body),
      }),
  };
  beforeAll(async () => {
    // Jobs that an earlier test's steps left behind are no business of the next test's.
    const write = (line: string) => {
      if (!line.includes('no longer subscribes')) host.logs.push(JSON.parse(line));
    };
    const log = { write, format: 'json' } as const;
    host.server = createServer({ steps: [], port: 0, log, ...options, ...(await store.create()) });
    await host.server.start();
  }, 120_000);
  afterAll(() => host.server?.stop(), 60_000);
  return host;
}

export function until<T>(check: () => T | Promise<T>): Promise<T> {
  return vi.waitFor(check, { timeout: 20_000, interval: 15 });
}

/** A promise that the test resolves. */
export function gate() {
  let open!: () => void;
  const opened = new Promise<void>((resolve) => (open = resolve));
  return { open, opened };
}
