import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { http, step, stream } from '../../src/index.ts';
import { follow } from '../support/http.ts';
import { until, type Host } from '../support/steps.ts';

export function describeFlatForm(host: Host) {
  const api = (path: string, handler, fields = {}) => ({
    config: { type: 'api', name: path, method: 'POST', path, emits: [], ...fields },
    handler,
  });

  describe("a step in Motia's flat form", () => {
    it('takes a request through its middleware, and emits to every topic of an event step', async () => {
      const seen: unknown[] = [];
      const identify = (request, ctx, next) => {
        ctx.user = request.headers.user;
        return ctx.user ? next() : { status: 401 };
      };
      const order = api(
        '/orders/:id',
        async ({ body, pathParams }, { emit, user }) => {
          await emit({ topic: 'flat.placed', data: body });
          await emit({ topic: 'flat.noted', data: { count: 0 } });
          return { status: 201, body: [pathParams.id, user] };
        },
        {
          bodySchema: z.object({ count: z.number() }),
          middleware: [identify],
          emits: ['flat.placed', { topic: 'flat.noted', label: 'always' }],
        },
      );
      const subscribes = ['flat.placed', 'flat.noted', 'flat.placed'];
      await host.load(order, {
        config: {
          type: 'event',
          name: 'Hear',
          subscribes,
          input: { required: ['count'] },
          emits: [],
        },
        handler: ({ count }) => seen.push(count),
      });
      expect((await host.post('/orders/7', { count: 2 })).status).toBe(401);
      expect((await host.post('/orders/7', {}, { user: 'u' })).status).toBe(400);
      const response = await host.post('/orders/7', { count: 2 }, { user: 'u' });
      expect([response.status, await response.json()]).toEqual([201, ['7', 'u']]);
      await until(() => expect(seen.sort()).toEqual([0, 2]));
      expect(host.logs).toEqual([]);
    });

    it('gives a schedule the context alone, and needs no handler for a no-op', async () => {
      const calls: unknown[][] = [];
      await host.load(
        {
          config: { type: 'cron', name: 'Flat tick', cron: '* * * * * *', emits: [] },
          handler: (...given) => calls.push(given),
        },
        { config: { type: 'noop', name: 'By hand', virtualEmits: ['approved'] } },
      );
      await until(() => expect(calls[0]).toMatchObject([{ emit: expect.any(Function) }]));
      expect(host.logs).toMatchObject([{ msg: expect.stringContaining('config.virtualEmits') }]);
    });

    it("has getGroup, and a stream's set that gives the item, which other steps lack", async () => {
      const write = async (_, { state, streams }) => {
        await state.set('flat', 'a', 1);
        const item = await streams.flat.set('g', 'a', { n: 1 });
        const groups = [await state.getGroup?.('flat'), await streams.flat.getGroup?.('g')];
        return { status: 200, body: { item, groups } };
      };
      await host.load(
        api('/flat', write),
        step({ name: 'New', triggers: [http('POST', '/new')] }, write),
      );
      expect(await (await host.post('/flat')).json()).toEqual({
        item: { id: 'a', n: 1 },
        groups: [[1], [{ n: 1 }]],
      });
      expect((await (await host.post('/new')).json()).item).toEqual({
        old_value: { n: 1 },
        new_value: { n: 1 },
      });
    });

    it.each([false, true])('sends an event that is no item (atomic: %s)', async (atomic) => {
      const group = `room-${atomic}`;
      const triggered: unknown[] = [];
      const type = async (_, { streams }) => {
        await streams.open.send({ groupId: group, id: 'a' }, { type: 'typing', data: 1 });
      };
      await host.load(
        api('/type', type, { atomic }),
        step({ name: 'On change', triggers: [stream('open')] }, ({ id }) => triggered.push(id)),
      );
      const present = await follow(`${host.server.url}/streams/open/${group}`);
      await host.post('/type');
      await until(() =>
        expect(present.lines.slice(1)).toEqual([
          'event: sent',
          'data: {"id":"a","event":{"type":"typing","data":1}}',
        ]),
      );
      const later = await follow(`${host.server.url}/streams/open/${group}`);
      await host.server.streams.open!.set(group, 'b', 1);
      await until(() => expect(later.events).toMatchObject([{ items: [] }, { id: 'b' }]));
      await until(() => expect(triggered).toEqual(['b']));
    });

    it.each([
      [{ type: 'job' }, '"config.type" must be one of api, event, cron, noop'],
      [{ type: 'event' }, '"config.subscribes" must be an array'],
      [{ type: 'cron' }, '"config.cron" must be a string'],
      [{ type: 'api', middleware: [1] }, '"config.middleware[0]" must be a function'],
      [{ type: 'event', subscribes: ['a'] }, '"handler" must be a function'],
    ])('is refused with its own field names: %j', async (fields, message) => {
      const definition = { config: { name: 'Bad', ...fields }, file: 'bad.step.ts' };
      await expect(host.load(definition)).rejects.toThrow(`"Bad" in bad.step.ts: ${message}`);
    });
  });
}
