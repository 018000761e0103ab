import { describe, expect, it, vi } from 'vitest';
import { follow, gate, open, route, until } from '../support/http.ts';

export function describeStreaming(site) {
  /** Loads a step that hands its `response` to the test. */
  async function loadOpenStep(config = {}) {
    const taken = [];
    function handler({ response }) {
      const onClose = vi.fn();
      response.status(200);
      response.onClose(onClose);
      taken.push({ ...response, onClose });
    }
    await site.load(route('GET /open', handler, {}, config));
    return taken;
  }

  describe.each(['fetch', 'call'])('a streamed response (by %s)', (way) => {
    it('sends pieces while the handler runs, and stays open after it returns', async () => {
      const { open: proceed, opened } = gate();
      let kept;
      await site.load(
        route('GET /it', async ({ response }) => {
          response.status(201);
          response.headers({ 'Content-Type': 'text/csv', 'x-note': 'a\nb' });
          response.stream.write('one');
          await opened;
          kept = response;
        }),
      );
      const response = await site[way]('/it');
      expect([
        response.status,
        response.headers.get('content-type'),
        response.headers.get('x-note'),
      ]).toEqual([201, 'text/csv', 'a%0Ab']);
      proceed();
      await until(() => expect(kept).toBeDefined());
      kept.status(500);
      expect(site.logs).toMatchObject([{ msg: expect.stringContaining('before writing') }]);
      expect(kept.stream.write(Buffer.from(' two'))).toBe(true);
      kept.close();
      kept.close();
      expect(kept.stream.write('late')).toBe(false);
      expect(await response.text()).toBe('one two');
    });

    it('tells the handler once when the client leaves', async () => {
      const taken = await loadOpenStep();
      const client = new AbortController();
      await site[way]('/open', { signal: client.signal });
      client.abort();
      await until(() => expect(taken[0].onClose).toHaveBeenCalledOnce());
      expect(taken[0].stream.write('x')).toBe(false);
    });

    it('closes for HEAD', async () => {
      const taken = await loadOpenStep();
      expect((await site[way]('/open', { method: 'HEAD' })).status).toBe(200);
      await until(() => expect(taken[0].onClose).toHaveBeenCalledOnce());
    });

    it('breaks off when the handler throws midway', async () => {
      const { open: proceed, opened } = gate();
      await site.load(
        route('GET /it', async ({ response }) => {
          response.stream.write('one');
          await opened;
          throw new Error('midway');
        }),
      );
      const response = await site[way]('/it');
      proceed();
      await expect(response.text()).rejects.toThrow();
    });

    it('can have a status with no body', async () => {
      await site.load(route('GET /it', ({ response }) => response.status(204)));
      const response = await site[way]('/it');
      expect([response.status, await response.text()]).toEqual([204, '']);
    });
  });

  describe('a streamed response', () => {
    it('gives way to a returned one, and a faulty close listener is only logged', async () => {
      const fail = () => Promise.reject(new Error('faulty'));
      await site.load(
        route('GET /it', ({ response }) => (response.onClose(fail), { status: 404 })),
      );
      expect((await site.fetch('/it')).status).toBe(404);
      await until(() => expect(site.logs).toMatchObject([{ error: { message: 'faulty' } }]));
    });

    it('is closed already when it is first used after a reply', async () => {
      let kept;
      await site.load(route('GET /it', (input) => ((kept = input), { status: 200 })));
      await site.fetch('/it');
      const onClose = vi.fn();
      kept.response.onClose(onClose);
      expect([kept.response.stream.write('x'), onClose.mock.calls.length]).toEqual([false, 1]);
    });

    it('of an atomic step is that of the attempt that commits', async () => {
      let attempts = 0;
      async function handler({ response }, ctx) {
        await ctx.state.get('streamed', 'it');
        response.stream.write(`attempt ${++attempts}`);
        response.close();
        if (attempts === 1) await site.server.state.set('streamed', 'it', 1);
        await ctx.state.set('streamed', 'done', true);
      }
      await site.load(route('GET /it', handler, {}, { atomic: true }));
      const response = await site.fetch('/it');
      expect(await site.server.state.get('streamed', 'done')).toBe(true);
      expect(await response.text()).toBe('attempt 2');
    });

    it('of an atomic step cannot grow without bound before it commits', async () => {
      function handler({ response }) {
        for (;;) response.stream.write('x'.repeat(100_000));
      }
      await site.load(route('GET /it', handler, {}, { atomic: true }));
      expect((await site.fetch('/it')).status).toBe(500);
      expect(site.logs).toMatchObject([{ error: { name: 'RangeError' } }]);
    });

    it('drops a client that does not read', async () => {
      const taken = await loadOpenStep();
      await open(`${site.url}/open`);
      await until(() => expect(taken[0].stream.write(Buffer.alloc(900_000))).toBe(false));
      expect(taken[0].onClose).toHaveBeenCalledOnce();
      expect(site.logs).toMatchObject([{ msg: expect.stringContaining('maxSubscriberLagBytes') }]);
    });

    it('is refused beyond the limit, until another closes', async () => {
      const taken = await loadOpenStep();
      const statusOfNext = async () => (await follow(`${site.url}/open`)).response.statusCode;
      for (const status of [200, 200, 200, 503]) expect(await statusOfNext()).toBe(status);
      expect(taken[3].onClose).toHaveBeenCalledOnce();
      expect(taken[3].stream.write('x')).toBe(false);
      taken[0].close();
      expect(await statusOfNext()).toBe(200);
      taken.forEach(({ close }) => close());
    });
  });
}
