import { execFile } from 'node:child_process';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { serve } from '@hono/node-server';
import { createServer, http, step } from '@triggery/server';
import { Hono } from 'hono';
import { storeOptions } from './queues.ts';

type Listen = (location: string) => Promise<{ url: string; close(): unknown }>;

const loadScript = fileURLToPath(new URL('./load.js', import.meta.url));

export const servers: Record<string, Listen> = {
  async triggery(location) {
    const ping = step({ name: 'Ping', triggers: [http('GET', '/ping')] }, () => ({
      status: 200,
      body: { ok: true },
    }));
    const server = createServer({ steps: [ping], port: 0, ...storeOptions(location) });
    await server.start();
    return { url: server.url!, close: () => server.stop() };
  },
  async hono() {
    const app = new Hono().get('/ping', (context) => context.json({ ok: true }));
    const server = serve({ fetch: app.fetch, port: 0, hostname: '127.0.0.1' });
    await once(server, 'listening');
    const { port } = server.address() as AddressInfo;
    return { url: `http://127.0.0.1:${port}`, close: () => server.close() };
  },
};

/** Requests per second of this process's CPU time, so that a slow client flatters nobody. */
export async function requestRate(listen: Listen, location: string, size: number): Promise<number> {
  const { url, close } = await listen(location);
  const load = (count: number): Promise<unknown> =>
    promisify(execFile)(process.execPath, [loadScript, new URL('/ping', url).href, `${count}`]);
  await load(size / 2);
  const before = process.cpuUsage();
  await load(size);
  const { user, system } = process.cpuUsage(before);
  await close();
  return size / ((user + system) / 1e6);
}
