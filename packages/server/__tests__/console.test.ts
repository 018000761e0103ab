import { networkInterfaces } from 'node:os';
import { cron, http, queue, state, step, stream } from '@triggery/server';
import { collectProblems, describeInBrowser } from 'browser-harness';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { readWhole, serverFor, until } from './support/http.ts';
import { describeOnBothStores } from './support/postgres.ts';

const MARKUP = '"><img src=x id=planted>';
const VIEWS = ['', '/runs', '/queues', '/state', '/dead-letters'];

const ownAddress = Object.values(networkInterfaces())
  .flat()
  .find(({ family, internal }) => family === 'IPv4' && !internal)?.address;

describeOnBothStores('the console', (store) => {
  const site = serverFor(store, { dev: true });
  const read = async (path: string) => (await site.fetch(`/__triggery${path}`)).text();
  const charged: unknown[] = [];
  let isBankUp = false;

  const steps = [
    step(
      {
        name: 'Place order',
        triggers: [http('POST', '/orders')],
        enqueues: ['order.placed', { topic: 'order.large', label: 'over 100', conditional: true }],
        flows: ['shop'],
        atomic: true,
      },
      async ({ body }, ctx) => {
        await ctx.enqueue({ topic: 'order.placed', data: body });
        return { status: 201, body: ctx.traceId };
      },
    ),
    step(
      {
        name: 'Charge',
        triggers: [
          queue('order.placed', {
            infrastructure: { queue: { maxRetries: 0, deadLetterQueue: 'order.failed' } },
          }),
        ],
        flows: ['shop'],
      },
      async (order) => {
        if (!isBankUp) throw new Error(`The bank is down ${MARKUP}`);
        charged.push(order);
      },
    ),
    step(
      {
        name: 'Audit',
        triggers: [cron('0 0 1 1 *'), state({ namespace: 'ledger' }), stream('prices')],
      },
      () => {},
    ),
    step(
      {
        name: MARKUP,
        description: MARKUP,
        triggers: [queue(MARKUP), state(() => false)],
        enqueues: [{ topic: MARKUP, label: MARKUP }],
        flows: [MARKUP],
      },
      () => {},
    ),
  ];

  async function placeOrder(note: string): Promise<string> {
    const body = Buffer.from(JSON.stringify({ note }));
    return (await site.fetch('/orders', { method: 'POST', body })).json();
  }

  it('says what would fill each view', async () => {
    for (const view of VIEWS) expect(await read(view)).toContain('class="card empty"');
    expect(await read('/runs?trace=unknown')).toContain('No runs in this trace');
  });

  it.each([
    [{ origin: 'https://example.test' }, 403],
    [{ origin: 'http://localhost.example.test' }, 403],
    [{ origin: 'null' }, 403],
    [{ host: 'example.test' }, 403],
    [{ host: '127.0.0.1.example.test' }, 403],
    [{ host: 'localhost:3111', origin: 'http://localhost:5173' }, 200],
    [{ host: '[::1]:3111' }, 200],
  ])('answers %j with %i', async (headers, status) => {
    for (const path of [...VIEWS, '/console.js', '/console.css']) {
      expect((await readWhole(`${site.url}/__triggery${path}`, { headers })).status).toBe(status);
    }
  });

  it.skipIf(!ownAddress)('refuses a peer that is not loopback, whatever it claims', async () => {
    const headers = {
      host: 'localhost',
      origin: 'http://localhost',
      'x-forwarded-for': '127.0.0.1',
    };
    const statusOf = async (path: string, method = 'GET') =>
      (await readWhole(site.url + path, { method, headers, localAddress: ownAddress })).status;
    expect(await statusOf('/healthz')).toBe(200);
    for (const view of VIEWS) expect(await statusOf(`/__triggery${view}`)).toBe(403);
    expect(await statusOf('/__triggery/dead-letters/retry?id=1', 'POST')).toBe(403);
  });

  it('goes by the address of a request made in code', async () => {
    const statusAt = async (origin: string) =>
      (await site.server.fetch(new Request(`${origin}/__triggery/`))).status;
    expect([await statusAt('http://localhost'), await statusAt('http://example.test')]).toEqual([
      200, 403,
    ]);
  });

  describe('with work to show', () => {
    let traceId: string;
    beforeAll(async () => {
      await site.load(...steps);
      traceId = await placeOrder(MARKUP);
      await site.server.state.set(MARKUP, MARKUP, MARKUP.repeat(500));
      await site.server.enqueue({ topic: MARKUP, delaySeconds: 600 });
      await until(async () => expect(await read('/dead-letters')).toContain('The bank is down'));
      await until(async () => expect(await read(`/runs?trace=${traceId}`)).toContain('2 runs'));
    });

    it('draws all steps, or one flow, and marks a topic that nobody hears', async () => {
      expect(await read('')).toContain('0 0 1 1 *');
      const shop = await read('?flow=shop');
      for (const text of ['POST /orders', 'Charge', 'over 100', 'no subscriber'])
        expect(shop).toContain(text);
      expect(shop).not.toContain('Audit');
    });

    it('nests a run under its cause, and finds traces by step', async () => {
      expect(await read(`/runs?trace=${traceId}`)).toMatch(
        /--depth: 0">\s*<b>Place order[^]*--depth: 1">\s*<b>Charge/,
      );
      expect(await read('/runs?step=Charge')).toContain(traceId);
      expect(await read('/runs?step=Audit')).not.toContain(traceId);
    });

    it('counts waiting jobs', async () => {
      await until(async () => expect(await read('/queues')).toContain('1 job waiting'));
    });

    it('turns the pages of a large group', async () => {
      const ids = Array.from({ length: 101 }, (_, index) => `item-${1000 + index}`);
      await Promise.all(ids.map((id) => site.server.streams.stock.set('all', id, { id })));
      const idsOn = async (page: string) =>
        (await read(`/state?space=stock&group=all&page=${page}`)).match(/(?<=>)item-\d+/g);
      expect([...(await idsOn('x')), ...(await idsOn('9'))].sort()).toEqual(ids);
    });

    it("shows users' text as text", async () => {
      const given = encodeURIComponent(MARKUP);
      const more = [
        `/runs?trace=${traceId}`,
        `/runs?trace=${given}`,
        `/runs?step=${given}`,
        `/state?space=&group=${given}`,
      ];
      for (const view of ['', '/queues', '/dead-letters', ...more]) {
        const page = await read(view);
        expect(page).toContain('&quot;&gt;&lt;img src=x');
        expect(page).not.toContain('<img');
      }
    });

    it('retries a dead letter once, and never for a foreign page', async () => {
      const [action] = /\/__triggery\/dead-letters\/retry[^"]+/.exec(await read('/dead-letters'));
      const retry = (origin: string) => site.fetch(action, { method: 'POST', headers: { origin } });
      isBankUp = true;
      expect((await retry('https://example.test')).status).toBe(403);
      expect(await (await retry(site.url)).text()).toContain('back in its queue');
      await until(() => expect(charged).toEqual([{ note: MARKUP }]));
      expect(await (await retry(site.url)).text()).toContain('could not be retried');
    });

    if (store.kind !== 'embedded') return;
    describeInBrowser('in a browser', (browser) => {
      it('updates by itself, retries at a click, and asks nothing of another host', async () => {
        const page = await browser().newPage();
        onTestFinished(() => page.close());
        const problems = collectProblems(page);
        const origins = new Set<string>();
        page.on('request', (request) => origins.add(new URL(request.url()).origin));
        await page.goto(`${site.url}/__triggery`);
        await page.getByRole('link', { name: 'Dead letters' }).click();
        await page.getByText('No dead letters').waitFor();

        isBankUp = false;
        await placeOrder('second');
        await page.getByText(`The bank is down ${MARKUP}`).waitFor();
        isBankUp = true;
        await page.getByRole('button', { name: 'Retry' }).click();
        await page.getByText('back in its queue').waitFor();
        await until(() => expect(charged).toContainEqual({ note: 'second' }));
        expect([problems, [...origins]]).toEqual([[], [site.url]]);
      });
    });
  });
});
