import { beforeAll, describe, expect, it } from 'vitest';
import { z } from 'zod';
import { readWhole, route } from '../support/http.ts';

const echo = (input) => ({ status: 200, body: input });
const named = (name: string) => () => ({ status: 200, headers: { 'x-step': name }, body: name });
const nested = (depth: number) => '['.repeat(depth) + ']'.repeat(depth);
const MEGABYTE = 1024 * 1024;

export function describeRequests(site) {
  describe.each(['fetch', 'call'])('a request (by %s)', (way) => {
    const send = (path: string, init?: RequestInit) => site[way](path, init);
    const get = async (path: string) => (await send(path)).json();
    const post = (body, type = 'application/json', path = '/echo', headers = {}) =>
      send(path, {
        method: 'POST',
        body,
        headers: { 'content-type': type, ...headers },
        duplex: 'half',
      } as RequestInit);
    const methods = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD', 'OPTIONS'];
    const Order = z.object({ items: z.array(z.object({ count: z.coerce.number() })) });

    beforeAll(() =>
      site.load(
        route('POST /echo', echo),
        route('GET /items/:id', echo),
        route('GET /items/new', named('new')),
        route('GET /files/*', named('any file')),
        route('GET /slash/', named('slash')),
        route('GET /café', named('café')),
        route('HEAD /probe', () => ({ status: 200, headers: { 'content-length': '42' } })),
        route('POST /orders', echo, { bodySchema: Order }),
        route('POST /later', echo, { bodySchema: Order.refine(async () => true) }),
        route('POST /defaults', echo, { bodySchema: z.object({ page: z.number().default(1) }) }),
        route('POST /bytes', ({ body }) => ({ status: 200, body })),
        route(
          'POST /upload',
          async ({ body }) => ({
            status: 200,
            body: [body.tag, body.file.name, await body.file.text()],
          }),
          {},
          { atomic: true },
        ),
        route('GET /self', (input) => ({
          status: 200,
          body: [input.request === input, Object.keys(input)],
        })),
        ...methods.map((method) => route(`${method} /each`, named(method))),
      ),
    );

    it.each(methods)('reaches the step for %s', async (method) => {
      expect((await send('/each', { method })).headers.get('x-step')).toBe(method);
    });

    it('has four fields, and itself as a hidden one', async () => {
      expect(await get('/self')).toEqual([true, ['body', 'headers', 'pathParams', 'queryParams']]);
      const response = await send('/items/1', { headers: { 'X-Name': 'a', 'set-cookie': 'b=1' } });
      expect((await response.json()).headers).toMatchObject({ 'x-name': 'a', 'set-cookie': 'b=1' });
    });

    it('prefers a literal segment, and ignores a trailing slash on either side', async () => {
      expect(await get('/items/new/')).toBe('new');
      expect(await get('/slash')).toBe('slash');
      expect(await get('/slash/')).toBe('slash');
      expect(await get('/files/a/b')).toBe('any file');
      expect(await get('/café')).toBe('café');
    });

    it.each(['a/b', 'é ☃', '100%', '%2F', 'a?b#c', 'a+b'])(
      'decodes the parameter %j once',
      async (id) => {
        expect((await get(`/items/${encodeURIComponent(id)}`)).pathParams).toEqual({ id });
      },
    );

    it('gives a repeated query parameter as an array', async () => {
      const { queryParams } = await get('/items/1?a=1&a=2&b=x+y%26%C3%A9&c&__proto__=p&d=%');
      expect(Object.entries(queryParams)).toEqual([
        ['a', ['1', '2']],
        ['b', 'x y&é'],
        ['c', ''],
        ['__proto__', 'p'],
        ['d', '%'],
      ]);
    });

    it('answers HEAD from a GET step, with its length and no body', async () => {
      const response = await send('/items/new', { method: 'HEAD' });
      expect([
        response.status,
        response.headers.get('content-length'),
        await response.text(),
      ]).toEqual([200, '5', '']);
      expect((await send('/probe', { method: 'HEAD' })).headers.get('content-length')).toBe('42');
    });

    it('tells an unknown path from a wrong method', async () => {
      expect((await send('/nowhere')).status).toBe(404);
      const allowed = async (path: string, method: string) => {
        const response = await send(path, { method });
        return [response.status, response.headers.get('allow')];
      };
      expect(await allowed('/items/1', 'PUT')).toEqual([405, 'GET, HEAD']);
      expect(await allowed('/probe', 'GET')).toEqual([405, 'HEAD']);
    });

    const value = { name: 'Zoë' };
    const json = JSON.stringify(value);
    it.each([
      ['a BOM', Buffer.from(`\uFEFF${json}`), 'application/json', value],
      ['a UTF-16 BOM', Buffer.from(`\uFEFF${json}`, 'utf16le'), 'application/json', value],
      [
        'a big-endian BOM',
        Buffer.from(`\uFEFF${json}`, 'utf16le').swap16(),
        'application/json',
        value,
      ],
      ['a charset', json, 'Application/JSON; Charset="UTF-8"', value],
      ['Latin-1', Buffer.from(json, 'latin1'), 'application/json;charset=iso-8859-1', value],
      [
        'Windows-1252',
        Buffer.from([0x22, 0x80, 0x92, 0x22]),
        'application/json;charset=windows-1252',
        '€’',
      ],
      ['brackets in a form', '[a]=1', 'application/x-www-form-urlencoded', { '[a]': '1' }],
      ['a +json type', json, 'application/vnd.api+json', value],
      ['no type', Buffer.from(json), '', value],
      ['NUL', '"\\u0000"', 'application/json', '\0'],
      ['only spaces', ' \n', 'application/json', {}],
      ['nothing', '', 'text/plain', {}],
      ['text', json, 'text/plain', json],
      [
        'a form',
        'name=Zo%C3%AB+B&tag=a&tag=b',
        'application/x-www-form-urlencoded',
        { name: 'Zoë B', tag: ['a', 'b'] },
      ],
      [
        'a Latin-1 form',
        'name=Zo%EB+B%2B%80',
        'application/x-www-form-urlencoded; charset=latin1',
        { name: 'Zoë B+€' },
      ],
    ])('reads a body with %s', async (_, body, type, expected) => {
      expect((await (await post(body, type)).json()).body).toEqual(expected);
    });

    it('reads files and bytes', async () => {
      const form = new FormData();
      form.append('tag', 'a');
      form.append('tag', 'b');
      form.append('file', new Blob(['hello']), 'note.txt');
      const uploaded = await send('/upload', { method: 'POST', body: form });
      expect(await uploaded.json()).toEqual([['a', 'b'], 'note.txt', 'hello']);
      const bytes = new Uint8Array([0, 255, 10]);
      const echoed = await post(bytes, 'image/png', '/bytes');
      expect(new Uint8Array(await echoed.arrayBuffer())).toEqual(bytes);
    });

    it.each([
      [400, /not valid JSON/, '{"a":', 'application/json', {}],
      [400, /not valid utf-8/, Buffer.from(json, 'latin1'), 'application/json', {}],
      [400, /multipart/, 'x', 'multipart/form-data', {}],
      [400, /deeper than 100/, nested(101), 'application/json', {}],
      [400, /deeper than 100/, nested(400_000), 'application/json', {}],
      [415, /JSON, sent as a form/, json, 'application/x-www-form-urlencoded', {}],
      [415, /charset "runes"/, json, 'application/json; charset=runes', {}],
      [415, /encoding "gzip"/, json, 'application/json', { 'content-encoding': 'gzip' }],
    ])('refuses with %i and %s', async (status, message, body, type, headers) => {
      const response = await post(body, type, '/echo', headers);
      expect([response.status, (await response.json()).error]).toEqual([
        status,
        expect.stringMatching(message),
      ]);
    });

    it('takes a body at the limits, and refuses one byte more, declared or not', async () => {
      expect((await post(` ${nested(100)}`)).status).toBe(200);
      expect(await (await post('x'.repeat(MEGABYTE), 'text/plain', '/bytes')).json()).toHaveLength(
        MEGABYTE,
      );
      const tooLarge = 'x'.repeat(MEGABYTE + 1);
      for (const body of [tooLarge, new Blob([tooLarge]).stream()]) {
        const response = await post(body, 'text/plain');
        expect([response.status, (await response.json()).error]).toEqual([
          413,
          expect.stringContaining('maxBodyBytes'),
        ]);
      }
      expect(await get('/healthz')).toEqual({ status: 'ok' });
    });

    it('gives the handler the parsed body, or the caller the paths that failed', async () => {
      const parsed = await post('{"items":[{"count":"2"}]}', undefined, '/orders');
      expect((await parsed.json()).body).toEqual({ items: [{ count: 2 }] });
      const refused = await post('{"items":[{"count":1},{"count":"x"}]}', undefined, '/orders');
      expect(refused.status).toBe(400);
      expect((await refused.json()).issues).toMatchObject([{ path: 'items.1.count' }]);
    });

    it.each(['/orders', '/later'])(
      'parses a large body for %s as it does a small one',
      async (path) => {
        const order = (count: unknown) => ({ items: Array(5000).fill({ count }) });
        const parsed = await post(JSON.stringify(order('2')), undefined, path);
        expect((await parsed.json()).body).toEqual(order(2));
        const refused = await post(JSON.stringify(order('x')), undefined, path);
        expect((await refused.json()).issues).toMatchObject([{ path: 'items.0.count' }]);
      },
    );

    it('says when a schema failed on JSON that was sent as text', async () => {
      const refused = await post('{"items":[]}', 'text/plain;charset=UTF-8', '/orders');
      expect((await refused.json()).error).toContain('Content-Type: application/json');
    });

    it('validates an absent body as {}', async () => {
      expect((await (await send('/defaults', { method: 'POST' })).json()).body).toEqual({
        page: 1,
      });
      expect((await send('/orders', { method: 'POST' })).status).toBe(400);
    });

    it('refuses a declared size before any of the body has come', async () => {
      const headers = { 'content-length': String(50 * MEGABYTE) };
      expect((await readWhole(`${site.url}/echo`, { method: 'POST', headers })).status).toBe(413);
    });

    it('finds no console outside development', async () => {
      expect((await send('/__triggery')).status).toBe(404);
      expect((await send('/__triggery/dead-letters/retry?id=1', { method: 'POST' })).status).toBe(
        404,
      );
    });
  });
}
