import { once } from 'node:events';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { createServer } from '@triggery/server';
import { fromStream } from '@triggery/server/client';
import { expect, it, onTestFinished, vi } from 'vitest';
import { follow, gate, open, readWhole, route, until } from './support/http.ts';
import { describeOnPostgres } from './support/postgres.ts';

// Each test needs servers of its own, and these start far sooner on PostgreSQL.
describeOnPostgres('listening and closing', (cluster) => {
  const streams = [{ name: 'news', canSubscribe: () => true }];

  async function start(options = {}) {
    const defaults = { steps: [], streams, port: 0, log: { level: 'silent' } } as const;
    const server = createServer({
      ...defaults,
      databaseUrl: await cluster.createDatabase(),
      ...options,
    });
    onTestFinished(() => server.stop());
    await server.start();
    return { server, url: server.url!, port: Number(new URL(server.url!).port) };
  }

  it('listens on loopback, without OpenAPI, and names a port that is taken', async () => {
    const { url, port } = await start();
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
    expect((await fetch(`${url}/openapi.json`)).status).toBe(404);
    await expect(start({ port })).rejects.toThrow(
      `port ${port} of 127.0.0.1: it is already in use`,
    );
  });

  it('finishes the requests in hand, ends open streams, and takes nothing new', async () => {
    const [entered, allowed] = [gate(), gate()];
    const large = 'x'.repeat(20_000_000);
    const steps = [
      route('GET /slow', async (_, ctx) => {
        entered.open();
        await allowed.opened;
        await ctx.state.set('late', 'write', 1);
        return { status: 200, body: 'finished' };
      }),
      route('GET /large', () => ({ status: 200, body: large })),
      route('GET /open', ({ response }) => response.stream.write('piece')),
    ];
    const { server, url, port } = await start({ steps });
    const unused = connect(port, '127.0.0.1');
    const subscriber = await open(`${url}/streams/news/a`);
    const [streamed, download] = [await open(`${url}/open`), await open(`${url}/large`)];
    const slow = readWhole(`${url}/slow`);
    await entered.opened;

    const stopped = server.stop();
    await once(unused, 'close');
    expect(await text(subscriber)).toContain('snapshot');
    for (const path of ['/slow', '/healthz', '/streams/news/a']) {
      expect((await server.fetch(new Request(url + path))).status).toBe(503);
    }
    allowed.open();
    expect(await slow).toEqual({ status: 200, text: '"finished"' });
    expect(await text(streamed)).toBe('piece');
    expect((await text(download)).length).toBe(large.length + 2);
    await stopped;
  });

  it('ends a handler that streams until its client leaves', async () => {
    function handler({ response }) {
      response.stream.write('piece');
      return new Promise<void>((resolve) => response.onClose(resolve));
    }
    const { server, url } = await start({ steps: [route('GET /endless', handler)] });
    const response = await open(`${url}/endless`);
    await server.stop();
    expect(await text(response)).toBe('piece');
  });

  it('runs nothing for an upload that is given up', async () => {
    const handler = vi.fn();
    const { server, port } = await start({ steps: [route('POST /it', handler)] });
    const socket = connect(port, '127.0.0.1').resume();
    socket.end('POST /it HTTP/1.1\r\nHost: localhost\r\nContent-Length: 9\r\n\r\n{}');
    await once(socket, 'close');
    await server.stop();
    expect(handler).not.toHaveBeenCalled();
  });

  it('has fromStream catch up with a server that was restarted', async () => {
    const databaseUrl = await cluster.createDatabase();
    const [first, other] = [await start({ databaseUrl }), await start({ databaseUrl })];
    const emit = vi.fn();
    onTestFinished(fromStream(`${first.url}/streams/news/a`).subscribe(emit));
    await until(() => expect(emit).toHaveBeenCalledOnce());
    await first.server.stop();
    await other.server.streams.news.set('a', 'missed', 1);
    await start({ databaseUrl, port: first.port });
    await until(() =>
      expect(emit).toHaveBeenLastCalledWith({
        type: 'snapshot',
        items: [{ id: 'missed', data: 1 }],
      }),
    );
  });

  it('says so while the database is down, and recovers', async () => {
    const { server, url } = await start({ dev: true });
    const { events } = await follow(`${url}/streams/news/a`);
    const statusOf = async (path: string) => (await open(url + path)).statusCode;
    await cluster.stop();
    try {
      expect(await statusOf('/healthz')).toBe(503);
      expect(await statusOf('/__triggery/queues')).toBe(503);
      expect(await statusOf('/streams/news/b')).toBe(500);
    } finally {
      await cluster.start();
    }
    await until(async () => expect(await statusOf('/healthz')).toBe(200));
    await server.streams.news.set('a', 'after', 1);
    await until(() => expect(JSON.stringify(events)).toContain('after'));
  });
});
