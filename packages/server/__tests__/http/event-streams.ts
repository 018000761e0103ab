import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { fromStream } from '@triggery/server/client';
import { beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { follow, open, until } from '../support/http.ts';

/** Stands between a client and the server, so that a test can cut their connection. */
async function startRelay(url: string) {
  const sockets: Socket[] = [];
  const relay = createServer((client) => {
    const server = connect(Number(new URL(url).port), '127.0.0.1');
    sockets.push(...[client, server].map((socket) => socket.on('error', () => {})));
    client.pipe(server).pipe(client);
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  const cut = () => sockets.splice(0).forEach((socket) => socket.destroy());
  onTestFinished(() => void (cut(), relay.close()));
  return { url: `http://127.0.0.1:${(relay.address() as AddressInfo).port}`, cut };
}

export function describeEventStreams(site) {
  describe('an event stream', () => {
    const urlOf = (group: string) => `${site.url}/streams/news/${encodeURIComponent(group)}`;
    const news = () => site.server.streams.news;
    const streams = [
      { name: 'news', canSubscribe: () => true },
      { name: 'closed' },
      { name: 'own', canSubscribe: async ({ headers }, group) => headers.user === group },
      { name: 'faulty', canSubscribe: () => Promise.reject(new Error('secret')) },
      { name: 'odd', canSubscribe: () => Promise.reject('secret') },
    ];
    beforeAll(() => site.server.reload({ steps: [], streams }));

    it("gives a snapshot, then its own group's changes", async () => {
      await news().set('a/é', 'old', 1);
      const { response, events } = await follow(urlOf('a/é'));
      await news().set('other', 'x', 1);
      await news().set('a/é', 'new', { n: 1 });
      await news().update('a/é', 'new', { n: 2 });
      await news().delete('a/é', 'old');
      await until(() => expect(events).toHaveLength(4));
      expect(response.headers['content-type']).toMatch(/^text\/event-stream/);
      expect(events).toMatchObject([
        { type: 'snapshot', items: [{ id: 'old', data: 1 }] },
        { type: 'create', id: 'new', data: { n: 1 }, traceId: expect.stringMatching(/^\w{32}$/) },
        { type: 'update', id: 'new', data: { n: 2 } },
        { type: 'delete', id: 'old', data: 1 },
      ]);
    });

    it('keeps text as text', async () => {
      const text = 'a\r\n\r\nevent: other\ndata: {}\n\n\0☃';
      const { events, lines } = await follow(urlOf('text'));
      await news().set('text', 'id\n\ndata: 1', text);
      await until(() => expect(events[1]).toMatchObject({ id: 'id\n\ndata: 1', data: text }));
      expect(lines).toHaveLength(2);
    });

    it.each([
      ['undeclared/g', 403],
      ['closed/g', 403],
      ['own/bob', 403],
      ['own/ann', 200],
      ['faulty/g', 500],
    ])('answers %s with %i', async (path, status) => {
      const response = await open(`${site.url}/streams/${path}`, { headers: { user: 'ann' } });
      expect(response.statusCode).toBe(status);
    });

    it('logs whatever canSubscribe throws, under the trace id of its answer', async () => {
      const { traceId } = await (await site.fetch('/streams/odd/g')).json();
      expect(site.logs).toMatchObject([{ traceId, error: 'secret' }]);
    });

    it('is not tried again by fromStream if the request cannot be made', async () => {
      const onError = vi.fn();
      onTestFinished(fromStream('/no/origin', { onError }).subscribe(() => {}));
      const headers = { user: 'a\nb' };
      onTestFinished(fromStream(urlOf('g'), { headers, onError }).subscribe(() => {}));
      const refusal = [expect.any(Error), { willRetry: false }];
      await until(() => expect(onError.mock.calls).toEqual([refusal, refusal]));
    });

    it('is refused beyond the limit; HEAD and clients that left take no place', async () => {
      for (let i = 0; i < 4; i++) await fetch(urlOf('few'), { method: 'HEAD' });
      const admit = () =>
        until(async () => {
          const response = await open(urlOf('few'));
          expect(response.statusCode).toBe(200);
          return response;
        });
      const [first] = [await admit(), await admit(), await admit()];
      const refused = await fetch(urlOf('few'));
      expect([refused.status, refused.headers.get('retry-after')]).toEqual([503, '1']);
      expect((await refused.json()).error).toContain('maxOpenStreams');
      first.destroy();
      await admit();
    });

    it('drops a subscriber that falls behind, but not for the size of its snapshot', async () => {
      const large = 'x'.repeat(600_000);
      for (const id of ['a', 'b', 'c']) await news().set('large', id, large);
      const reader = await follow(urlOf('large'));
      const stalled = await site.call('/streams/news/large');
      for (const [index, id] of ['d', 'e', 'f'].entries()) {
        expect(site.logs).toEqual([]);
        await news().set('large', id, large);
        await until(() => expect(reader.events).toHaveLength(index + 2));
      }
      await expect(stalled.text()).rejects.toThrow('broke off');
      expect(site.logs).toMatchObject([{ level: 'warn', path: '/streams/news/large' }]);
    });

    it('leaves fromStream no gap, however often it is cut during writes', async () => {
      const relay = await startRelay(site.url);
      const events = [];
      onTestFinished(
        fromStream(`${relay.url}/streams/news/busy`).subscribe((event) => events.push(event)),
      );
      const snapshots = () => events.filter(({ type }) => type === 'snapshot').length;
      let written = 0;
      for (let cuts = 0; snapshots() < 4; written++) {
        await news().set('busy', 'count', written + 1);
        if (snapshots() > cuts && events.at(-1).type !== 'snapshot') {
          relay.cut();
          cuts++;
        }
      }
      const countOf = (event) => event.data ?? event.items[0]?.data ?? 0;
      await until(() => expect(countOf(events.at(-1))).toBe(written));
      const gaps = events.filter(
        (event, index) =>
          event.type !== 'snapshot' && event.data !== countOf(events[index - 1]) + 1,
      );
      expect(gaps).toEqual([]);
    });

    it('gives fromStream its headers, and a final refusal without them', async () => {
      const [emit, onError] = [vi.fn(), vi.fn()];
      const url = `${site.url}/streams/own/ann`;
      onTestFinished(fromStream(url, { onError }).subscribe(emit));
      await until(() =>
        expect(onError).toHaveBeenCalledWith(expect.any(Error), { willRetry: false }),
      );
      onTestFinished(fromStream(url, { headers: () => ({ user: 'ann' }) }).subscribe(emit));
      await until(() => expect(emit.mock.calls).toEqual([[{ type: 'snapshot', items: [] }]]));
    });

    it('is tried again by fromStream after a server error', async () => {
      const onError = vi.fn();
      onTestFinished(fromStream(`${site.url}/streams/faulty/g`, { onError }).subscribe(() => {}));
      await until(() =>
        expect(onError).toHaveBeenNthCalledWith(2, expect.any(Error), { willRetry: true }),
      );
    });

    it('has fromStream say that it fell silent, and connect again', async () => {
      const timers = vi.spyOn(globalThis, 'setTimeout');
      onTestFinished(() => timers.mockRestore());
      const [emit, onError] = [vi.fn(), vi.fn()];
      onTestFinished(fromStream(urlOf('silent'), { onError }).subscribe(emit));
      await until(() => expect(emit).toHaveBeenCalledOnce());

      const [endSilence] = timers.mock.calls.findLast(([, ms]) => ms === 45_000);
      endSilence();
      await until(() => expect(emit).toHaveBeenCalledTimes(2));
      expect(onError.mock.calls).toMatchObject([
        [{ message: expect.stringContaining('sent nothing for 45 s') }, { willRetry: true }],
      ]);
    });

    it('has fromStream log a wrong address, and go on after a faulty listener', async () => {
      const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
      onTestFinished(() => logged.mockRestore());
      fromStream(`${site.url}/healthz`).subscribe(() => {});
      await until(() =>
        expect(logged.mock.calls[0][0].message).toMatch(/Expected an event stream/),
      );
      const emit = vi.fn(() => {
        throw new Error('faulty');
      });
      onTestFinished(fromStream(urlOf('listener')).subscribe(emit));
      await until(() => expect(emit).toHaveBeenCalledOnce());
      await news().set('listener', 'a', 1);
      await until(() =>
        expect(emit).toHaveBeenLastCalledWith(expect.objectContaining({ type: 'create' })),
      );
    });
  });
}
