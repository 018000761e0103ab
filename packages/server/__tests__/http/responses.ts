import { Readable } from 'node:stream';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { route } from '../support/http.ts';

const NativeResponse = Response;

export function describeResponses(site) {
  async function answerOf(handler, options = {}, init?: RequestInit, config = {}) {
    await site.load(route(`${init?.method ?? 'GET'} /it`, handler, options, config));
    const response = await site.fetch('/it', init);
    return { status: response.status, headers: response.headers, text: await response.text() };
  }

  describe('a response', () => {
    it.each([
      [{ status: 201, body: '<b>' }, 201, '"<b>"', 'application/json; charset=utf-8'],
      [
        { status: 200, body: 'é', headers: { 'Content-Type': 'text/html', 'content-length': '1' } },
        200,
        'é',
        'text/html',
      ],
      [{ status: 204, body: 'dropped' }, 204, '', null],
      [{ status: 202, headers: { 'x-unset': undefined } }, 202, '', null],
      [undefined, 204, '', null],
    ])('sends %j', async (returned, status, text, type) => {
      const answer = await answerOf(() => returned);
      expect([answer.status, answer.text, answer.headers.get('content-type')]).toEqual([
        status,
        text,
        type,
      ]);
    });

    it('leaves the global Response alone', () => {
      expect(Response).toBe(NativeResponse);
    });

    it('keeps text in a header as text, and cookies apart', async () => {
      const headers = { location: '/é☃\r\nx-extra: 1\0', 'set-cookie': ['a=1', 'b=2'] };
      await site.load(route('GET /it', () => ({ status: 200, headers })));
      for (const response of [await site.fetch('/it'), await site.call('/it')]) {
        expect(decodeURIComponent(response.headers.get('location'))).toBe(headers.location);
        expect(response.headers.has('x-extra')).toBe(false);
        expect(response.headers.getSetCookie()).toEqual(['a=1', 'b=2']);
      }
    });

    it('takes its headers from a Headers too', async () => {
      const given = new Headers([
        ['x-name', 'a'],
        ['set-cookie', 'b=1'],
        ['set-cookie', 'c=2'],
      ]);
      const { headers } = await answerOf(() => ({ status: 200, headers: given }));
      expect([headers.get('x-name'), headers.getSetCookie()]).toEqual(['a', ['b=1', 'c=2']]);
    });

    it('is 403 for a false condition, which sees the parsed body', async () => {
      const options = {
        bodySchema: z.object({ n: z.number().default(1) }),
        condition: async ({ body }) => body.n !== 1,
      };
      expect((await answerOf(() => ({ status: 200 }), options, { method: 'POST' })).status).toBe(
        403,
      );
    });

    it("is 500 for a throw, with the caller's trace id and no detail", async () => {
      const traceId = '0af7651916cd43dd8448eb211c80319c';
      const headers = { traceparent: `00-${traceId}-b7ad6b7169203331-01` };
      const answer = await answerOf(() => Promise.reject(new Error('secret')), {}, { headers });
      expect([answer.status, JSON.parse(answer.text)]).toEqual([
        500,
        { error: 'Internal server error.', traceId },
      ]);
      expect(site.logs).toMatchObject([{ traceId, error: { message: 'secret' } }]);
    });

    it.each([
      ['no status', { body: 1 }],
      ['a bare string', 'done'],
      ['a bad header name', { status: 200, headers: { 'a\r\nb': '1' } }],
      ['a body that is not JSON', { status: 200, body: 1n }],
      ['a stream as its body', { status: 200, body: Readable.from(['a']) }],
      ['an ArrayBuffer as its body', { status: 200, body: new ArrayBuffer(1) }],
      ['a promise as its body', { status: 200, body: Promise.resolve(1) }],
      ['the type of fetch', new Response('a')],
    ])('with %s fails the run before it commits', async (name, returned) => {
      const handler = (_, ctx) => ctx.state.set('unsent', name, 1).then(() => returned);
      expect((await answerOf(handler, {}, undefined, { atomic: true })).status).toBe(500);
      expect(await site.server.state.get('unsent', name)).toBeNull();
    });

    it('that breaks its schema is sent, and logged', async () => {
      const responseSchema = { 200: z.object({ id: z.string() }) };
      await answerOf(() => ({ status: 200, body: { id: 'a' } }), { responseSchema });
      expect(site.logs).toEqual([]);
      const answer = await answerOf(() => ({ status: 200, body: { id: 1 } }), { responseSchema });
      expect(answer.text).toBe('{"id":1}');
      expect(site.logs).toMatchObject([{ level: 'warn', issues: [{ path: 'id' }] }]);
    });

    it('may have a field that is undefined, which a JSON Schema takes as absent', async () => {
      const handler = () => ({ status: 200, body: { note: undefined, at: new Date(0) } });
      const schema = { properties: { note: { type: 'string' }, at: { type: 'string' } } };
      const answer = await answerOf(handler, { responseSchema: { 200: schema } });
      expect([answer.status, site.logs]).toEqual([200, []]);
      await answerOf(handler, { responseSchema: { 200: { required: ['note'] } } });
      expect(site.logs).toMatchObject([{ level: 'warn', issues: [{ path: 'note' }] }]);
    });

    it('gives each attempt of an atomic run a fresh request', async () => {
      let attempts = 0;
      async function handler({ body }, ctx) {
        body.seen.push(await ctx.state.get('contended', 'it'));
        if (++attempts === 1) await site.server.state.set('contended', 'it', 'new');
        await ctx.state.set('contended', 'copy', body.seen);
        return { status: 200, body };
      }
      const init = { method: 'POST', body: Buffer.from('{"seen":[]}') };
      expect((await answerOf(handler, {}, init, { atomic: true })).text).toBe('{"seen":["new"]}');
    });
  });

  describe('middleware', () => {
    it('runs in order around the handler', async () => {
      const wrap = (name: string) => async (request, _ctx, next) => {
        request.headers.path = `${request.headers.path ?? ''}${name}>`;
        const response = await next();
        return { ...response, body: `${response.body}<${name}` };
      };
      const handler = ({ headers }) => ({ status: 200, body: headers.path });
      expect((await answerOf(handler, { middleware: [wrap('a'), wrap('b')] })).text).toBe(
        '"a>b><b<a"',
      );
    });

    it('can answer before the schema is checked, and sees its refusal otherwise', async () => {
      async function guard({ headers }, _ctx, next) {
        if (!headers.authorization) return { status: 401 };
        (await next()).headers['x-seen'] = 'yes';
      }
      const options = { middleware: [guard], bodySchema: z.string() };
      expect((await answerOf(() => {}, options, { method: 'POST' })).status).toBe(401);
      const refused = await answerOf(() => {}, options, {
        method: 'POST',
        headers: { authorization: 'a' },
      });
      expect([refused.status, refused.headers.get('x-seen')]).toEqual([400, 'yes']);
    });

    it('can catch what the handler throws', async () => {
      const rescue = (_request, _ctx, next) => next().catch(() => ({ status: 409 }));
      expect(
        (await answerOf(() => Promise.reject(new Error('taken')), { middleware: [rescue] })).status,
      ).toBe(409);
    });

    it('that neither answers nor calls next keeps the handler from running', async () => {
      expect((await answerOf(() => ({ status: 200 }), { middleware: [() => {}] })).status).toBe(
        204,
      );
    });
  });
}
