import { fileURLToPath } from 'node:url';
import { fromStream, type FromStreamOptions } from '@triggery/server/client';
import { describeInBrowser } from 'browser-harness';
import { build } from 'esbuild';
import { beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { follow, route, serverFor, until } from './support/http.ts';
import { describeOnPostgres, onCluster } from './support/postgres.ts';
import { range } from './support/processes.ts';

let isMended = false;
const streams = [
  { name: 'news', canSubscribe: () => true },
  { name: 'own', canSubscribe: ({ queryParams }, group) => queryParams.user === group },
  { name: 'faulty', canSubscribe: () => isMended || Promise.reject(new Error('secret')) },
];

describeOnPostgres('fromStream', (cluster) => {
  const site = serverFor(onCluster(cluster), { cors: ['*'] });
  const news = () => site.server.streams.news!;
  const load = (...steps) => site.server.reload({ steps, streams });

  describe('in a page', () => {
    const page = Object.assign(new EventTarget(), { baseURI: '', visibilityState: 'visible' });
    let requests: { url: string; signal: AbortSignal }[];
    const openUrls = () => requests.filter(({ signal }) => !signal.aborted).map(({ url }) => url);

    beforeEach(async () => {
      await load();
      requests = [];
      const realFetch = fetch;
      vi.stubGlobal(
        'document',
        Object.assign(page, { baseURI: site.url, visibilityState: 'visible' }),
      );
      vi.stubGlobal('location', new URL(site.url));
      vi.stubGlobal('fetch', (url, init) => {
        requests.push({ url: decodeURIComponent(url).replace(site.url, ''), signal: init.signal });
        return realFetch(new URL(url, site.url), init);
      });
      return () => vi.unstubAllGlobals();
    });

    function subscribe(url: string, options?: FromStreamOptions) {
      const events = [];
      const stop = fromStream(url, options).subscribe((event) => events.push(event));
      onTestFinished(stop);
      const heard = (...types: string[]) =>
        until(() => expect(events.map(({ type }) => type)).toEqual(types));
      return { events, stop, heard };
    }

    function setVisibility(visibilityState: string) {
      Object.assign(page, { visibilityState }).dispatchEvent(new Event('visibilitychange'));
    }

    it('shares one connection, on which each subscriber hears its own group alone', async () => {
      const onSent = vi.fn();
      const first = subscribe('/streams/news/a%2Fb');
      await first.heard('snapshot');
      const [second, third] = [
        subscribe('/streams/own/u?user=u', { onSent }),
        subscribe('/streams/news/c'),
      ];
      await Promise.all([
        first.heard('snapshot', 'snapshot'),
        second.heard('snapshot'),
        third.heard('snapshot'),
      ]);
      expect(openUrls()).toEqual(['/streams/__shared/all?s=own/u?user=u&s=news/c&s=news/a%2Fb']);

      third.stop();
      await news().set('c', 'x', 1);
      await site.server.streams.own.send({ groupId: 'u' }, 'hello');
      await news().set('a/b', 'x', 1);
      await first.heard('snapshot', 'snapshot', 'create');
      await until(() => expect(onSent.mock.calls).toEqual([[{ event: 'hello' }]]));
      expect([second.events.length, third.events.length]).toEqual([1, 1]);
      first.stop();
      second.stop();
      expect(openUrls()).toEqual([]);
    });

    it('puts a snapshot of several parts together', async () => {
      const ids = range(0, 1001).map(String);
      await Promise.all(ids.map((id) => news().set('long', id, 0)));
      const [long] = [subscribe('/streams/news/long'), subscribe('/streams/news/short')];
      await long.heard('snapshot');
      expect(long.events[0].items.map(({ id }) => id)).toEqual(ids);
    });

    it('keeps those with other headers apart, and starts another connection past 100', async () => {
      const all = range(0, 102).map((group) => subscribe(`/streams/news/${group}`));
      all.push(subscribe('/streams/news/0', { headers: { user: 'u' } }));
      for (const { heard } of all) await heard('snapshot');
      expect(openUrls().map((url) => url.split('news').length - 1)).toEqual([100, 2, 1]);
    });

    it('refuses or retries one subscription without troubling the others', async () => {
      const [refused, failed] = [vi.fn(), vi.fn()];
      subscribe('/streams/own/u', { onError: refused });
      const faulty = subscribe('/streams/faulty/g', { onError: failed });
      const allowed = subscribe('/streams/news/g');
      await until(() =>
        expect(failed).toHaveBeenCalledWith(expect.any(Error), { willRetry: true }),
      );
      await until(() =>
        expect(refused.mock.calls).toMatchObject([
          [
            { message: expect.stringContaining('/streams/own/u, but got 403') },
            { willRetry: false },
          ],
        ]),
      );
      await until(() => expect(failed.mock.calls.length).toBeGreaterThan(2));
      await allowed.heard('snapshot');
      isMended = true;
      await faulty.heard('snapshot');
      expect(openUrls()).toHaveLength(1);
      expect(failed.mock.calls[0][0].message).not.toContain('secret');
    });

    it.each(['/api', ''])(
      "falls back to its own address, which a step serves under '%s/streams'",
      async (base) => {
        await load(
          route(`GET ${base}/streams/custom/:group`, ({ response }) => {
            response.headers({ 'content-type': 'text/event-stream' });
            response.stream.write('data: {"type":"snapshot","items":[]}\n\n');
          }),
        );
        const onError = vi.fn();
        const both = ['a', 'b'].map((group) =>
          subscribe(`${base}/streams/custom/${group}`, { onError }),
        );
        for (const { heard } of both) await heard('snapshot');
        expect(onError).not.toHaveBeenCalled();
      },
    );

    it('reaches a step that serves every stream, and fails on names that it does not know', async () => {
      const feeds = { orders: ['order'], news: ['story'] };
      await load(
        route('GET /streams/:name/:group', ({ pathParams, response }) => {
          const items = [...feeds[pathParams.name]];
          response.headers({ 'content-type': 'text/event-stream' });
          response.stream.write(`data: ${JSON.stringify({ type: 'snapshot', items })}\n\n`);
        }),
      );
      const both = [subscribe('/streams/orders/a'), subscribe('/streams/news/a')];
      for (const { heard } of both) await heard('snapshot');
      expect(both.map(({ events }) => events[0].items)).toEqual([['order'], ['story']]);
    });

    it('gives up its connection while hidden, and catches up when shown', async () => {
      const resting = subscribe('/streams/news/hidden');
      const kept = subscribe('/streams/news/hidden', {
        keepWhileHidden: true,
        credentials: 'omit',
      });
      await Promise.all([resting.heard('snapshot'), kept.heard('snapshot')]);
      setVisibility('hidden');
      await until(() => expect(openUrls()).toHaveLength(1));
      await news().set('hidden', 'x', 1);
      await kept.heard('snapshot', 'create');
      setVisibility('visible');
      await resting.heard('snapshot', 'snapshot');
      expect(resting.events[1].items).toEqual([{ id: 'x', data: 1 }]);
    });
  });

  it('is refused a shared connection for no groups or too many, and a group that is malformed', async () => {
    for (const count of [0, 101]) {
      expect((await site.fetch(`/streams/__shared/all?${'s=news/a&'.repeat(count)}`)).status).toBe(
        400,
      );
    }
    const { events } = await follow(`${site.url}/streams/__shared/all?s=news&s=news/%25`);
    await until(() => expect(events).toMatchObject([{ status: 400 }, { status: 400 }]));
  });

  it('gets no stream on the shared connection whose own address a step serves', async () => {
    await load(
      route('GET /streams/news/guarded', () => ({ status: 401 })),
      route('GET /*', () => ({ status: 404 })),
    );
    const wishes = 's=news/guarded&s=%256Eews/guarded&s=news/open';
    const { events } = await follow(`${site.url}/streams/__shared/all?${wishes}`);
    await until(() =>
      expect(events).toMatchObject([{ status: 403 }, { status: 403 }, { type: 'snapshot' }]),
    );
    await load();
  });

  it.each(['team:admin', 'ann@example.com', '100%25'])(
    'leaves the group %s to the step that serves it, on the shared connection too',
    async (group) => {
      await load(route(`GET /streams/news/${group}`, () => ({ status: 401 })));
      expect((await site.fetch(`/streams/news/${group}`)).status).toBe(401);
      const wish = encodeURIComponent(`news/${group}?a=1`);
      const { events } = await follow(`${site.url}/streams/__shared/all?s=${wish}`);
      await until(() => expect(events).toMatchObject([{ status: 403 }]));
      await load();
    },
  );

  describeInBrowser('in a browser', (browser) => {
    it.each(['127.0.0.1', 'localhost'])(
      'leaves connections for fetch, in a page from %s',
      async (host) => {
        const entryPoints = [fileURLToPath(new URL('../src/client.ts', import.meta.url))];
        const { outputFiles } = await build({
          entryPoints,
          bundle: true,
          globalName: 'client',
          write: false,
        });
        await load(
          route('GET /', () => ({
            status: 200,
            headers: { 'content-type': 'text/html' },
            body: '<p>',
          })),
          route('PUT /news/:group', async ({ pathParams }, ctx) => {
            await ctx.streams.news.set(pathParams.group, 'x', 1);
          }),
        );
        const page = await browser().newPage();
        onTestFinished(() => page.close());
        await page.goto(site.url.replace('127.0.0.1', host));
        await page.addScriptTag({ content: outputFiles[0].text });
        const groups = range(0, 8).map((index) => `${host}-${index}`);
        const changed = await page.evaluate(
          async ({ url, groups }) => {
            const changes = [];
            for (const group of groups) {
              const source = globalThis.client.fromStream(`${url}/streams/news/${group}`);
              await new Promise((hasSnapshot) => {
                const change = new Promise((hasChange) =>
                  // A newcomer restarts the connection, so the change may come within a snapshot.
                  source.subscribe(({ items }) =>
                    items?.length === 0 ? hasSnapshot() : hasChange(group),
                  ),
                );
                changes.push(change);
              });
            }
            for (const group of groups) await fetch(`${url}/news/${group}`, { method: 'PUT' });
            return Promise.all(changes);
          },
          { url: site.url, groups },
        );
        expect(changed).toEqual(groups);
      },
    );
  });
});
