// No store has a part in these.
import { describe, expect, it, onTestFinished } from 'vitest';
import { createServer } from '../src/index.ts';
import { gate, open, route, serverFor, until } from './support/http.ts';
import { describeOnPostgres, onCluster } from './support/postgres.ts';

const APP = 'https://app.example.com';
const corsOf = ({ headers }: Response) =>
  Object.fromEntries([...headers].filter(([name]) => /^(access-control-allow|vary)/.test(name)));

it.each([
  [{ cors: [`${APP}/`] }, '"cors" must list origins'],
  [{ cors: ['app.example.com'] }, '"cors" must list origins'],
  [{ cors: APP }, '"cors" must list origins'],
  [{ keepAliveTimeout: -1 }, '"keepAliveTimeout" must be a number of seconds'],
  [{ shutdownTimeout: '5' }, '"shutdownTimeout" must be a number of seconds'],
])('createServer refuses %j', (options, message) => {
  expect(() => createServer({ steps: [], ...options })).toThrow(message);
});

describeOnPostgres('a server', (cluster) => {
  describe('with origins for CORS', () => {
    const site = serverFor(onCluster(cluster), { cors: [APP], keepAliveTimeout: 620 });
    const allowed = {
      'access-control-allow-origin': APP,
      'access-control-allow-credentials': 'true',
      vary: 'origin',
    };

    it('lets them read every kind of answer, and lets no other', async () => {
      await site.server.reload({
        steps: [
          route('GET /ok', () => ({ status: 200, headers: { vary: 'accept', etag: '"1"' } })),
          route('GET /fail', () => Promise.reject(new Error('No'))),
          route('GET /pieces', ({ response }) => response.close()),
        ],
        streams: [{ name: 'news', canSubscribe: () => true }],
      });
      for (const path of ['/fail', '/pieces', '/absent', '/streams/news/a', '/streams/secret/a']) {
        const response = await site.fetch(path, { headers: { origin: APP } });
        expect(corsOf(response), path).toEqual(allowed);
        await response.body?.cancel();
      }
      const from = async (origin: string) =>
        corsOf(await site.call('/ok', { headers: { origin } }));
      expect(await from(APP)).toEqual({ ...allowed, vary: 'accept, origin' });
      const { headers } = await site.call('/ok', { headers: { origin: APP } });
      expect(headers.get('access-control-expose-headers').split(', ')).toContain('etag');
      expect(await from(`${APP}.example.org`)).toEqual({ vary: 'accept, origin' });
    });

    it('answers their preflights, and leaves any other OPTIONS to the steps', async () => {
      await site.load(route('OPTIONS /ok', () => ({ status: 202 })));
      const ask = (headers) => site.fetch('/ok', { method: 'OPTIONS', headers });
      const wish = {
        'access-control-request-method': 'PUT',
        'access-control-request-headers': 'user',
      };
      const preflight = await ask({ origin: APP, ...wish });
      expect([preflight.status, corsOf(preflight)]).toEqual([
        204,
        {
          ...allowed,
          'access-control-allow-methods': 'PUT',
          'access-control-allow-headers': 'user',
        },
      ]);
      expect((await ask({ origin: APP })).status).toBe(202);
      expect(corsOf(await ask({ origin: 'https://example.org', ...wish }))).toEqual({
        vary: 'origin',
      });
    });

    it('keeps idle connections for as long as it is told', async () => {
      const { headers } = await open(`${site.url}/healthz`, {
        headers: { connection: 'keep-alive' },
      });
      expect(headers['keep-alive']).toBe('timeout=620');
    });
  });

  describe('open to any origin, with little room for bodies', () => {
    const site = serverFor(onCluster(cluster), {
      cors: ['*'],
      limits: { maxBytesInHand: 100_000 },
    });

    it("allows no cookies, and outwaits a load balancer's 60 seconds", async () => {
      const response = await site.fetch('/healthz', { headers: { origin: APP } });
      expect(corsOf(response)).toEqual({ 'access-control-allow-origin': '*', vary: 'origin' });
      expect(response.headers.get('keep-alive')).toBe('timeout=65');
    });

    it('counts JSON by what it takes once it is parsed', async () => {
      const release = gate();
      onTestFinished(release.open);
      let started = 0;
      await site.load(route('POST /hold', () => (started++, release.opened)));
      const headers = { 'content-type': 'application/json' };
      const post = (value) =>
        site.call('/hold', { method: 'POST', headers, body: JSON.stringify(value) });
      const [text, objects] = ['x'.repeat(6000), Array(2000).fill({})];
      void post(text);
      void post(objects);
      await until(() => expect(started).toBe(2));
      expect((await post(objects)).status).toBe(503);
      void post(text);
      await until(() => expect(started).toBe(3));
    });

    it.each(['fetch', 'call'])('answers 503 to a body that does not fit (%s)', async (send) => {
      const release = gate();
      onTestFinished(release.open);
      let started = 0;
      await site.load(route('POST /hold', () => (started++, release.opened)));
      const post = (bytes: number) =>
        site[send]('/hold', { method: 'POST', body: 'x'.repeat(bytes) });
      const held = [post(70_000)];
      await until(() => expect(started).toBe(1));

      const refused = await post(20_000);
      expect([refused.status, refused.headers.get('retry-after')]).toEqual([503, '1']);
      expect((await refused.json()).error).toContain('limits.maxBytesInHand');
      // Small ones may fill the rest.
      held.push(post(15_000), post(15_000));
      await until(() => expect(started).toBe(3));
      expect((await post(1)).status).toBe(503);

      release.open();
      await Promise.all(held);
      expect((await post(200_000)).status).toBe(204);
    });
  });
});
