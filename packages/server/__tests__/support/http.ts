import { once } from 'node:events';
import { request, type IncomingMessage, type RequestOptions } from 'node:http';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { createServer, http, step, type Server, type ServerOptions } from '@triggery/server';
import { afterAll, beforeAll, beforeEach, onTestFinished, vi } from 'vitest';
import type { StoreUnderTest } from './postgres.ts';

export const until = <T>(check: () => T | Promise<T>) =>
  vi.waitFor(check, { timeout: 15_000, interval: 20 });

/** A step with one HTTP trigger, from such as `GET /orders/:id`. */
export function route(line: string, handler, options = {}, config = {}) {
  const [method, path] = line.split(' ');
  return step({ name: line, triggers: [http(method as 'GET', path, options)], ...config }, handler);
}

/** One listening server for a suite. Each test loads its own steps into it. */
export function serverFor(store: StoreUnderTest, options: Partial<ServerOptions> = {}) {
  const site = {
    server: undefined as unknown as Server,
    url: '',
    logs: [] as Record<string, unknown>[],
    load: (...steps: ServerOptions['steps']) => site.server.reload({ steps }),
    fetch: (path: string, init?: RequestInit) => fetch(site.url + path, init),
    /** The same request, through `server.fetch`. */
    call: (path: string, init?: RequestInit) =>
      site.server.fetch(new Request(site.url + path, init)),
  };
  beforeAll(async () => {
    const log = { format: 'json', write: (line) => site.logs.push(JSON.parse(line)) } as const;
    site.server = createServer({ steps: [], port: 0, log, ...(await store.create()), ...options });
    await site.server.start();
    site.url = site.server.url!;
  }, 90_000);
  beforeEach(() => void (site.logs.length = 0));
  afterAll(() => site.server.stop(), 30_000);
  return site;
}

/** Unlike `fetch`, it can set `Host`, and reads nothing until it is asked to. */
export async function open(url: string, options: RequestOptions = {}): Promise<IncomingMessage> {
  const outgoing = request(url, { agent: false, ...options }).end();
  onTestFinished(() => void outgoing.destroy());
  const [response] = await once(outgoing, 'response');
  return response.on('error', () => {});
}

export async function readWhole(url: string, options?: RequestOptions) {
  const response = await open(url, options);
  return { status: response.statusCode, text: await text(response) };
}

/** Collects an event stream's lines and events as they come. */
export async function follow(url: string, options?: RequestOptions) {
  const response = await open(url, options);
  const seen = { response, lines: [] as string[], events: [] as Record<string, unknown>[] };
  createInterface(response)
    .on('error', () => {})
    .on('line', (line) => {
      if (line) seen.lines.push(line);
      if (line.startsWith('data: ')) seen.events.push(JSON.parse(line.slice('data: '.length)));
    });
  return seen;
}

export function gate() {
  let open!: () => void;
  const opened = new Promise<void>((resolve) => (open = resolve));
  return { open, opened };
}
