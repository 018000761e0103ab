import { expectTypeOf, it } from 'vitest';
import { z } from 'zod';
import { z as z3 } from 'zod/v3';
import {
  createServer,
  cron,
  http,
  queue,
  state,
  step,
  stream,
  type FlowContext,
  type Handlers,
  type HttpInput,
  type Items,
  type StateTriggerInput,
  type StepConfig,
  type StreamConfig,
  type StreamTriggerInput,
  type TriggerCondition,
} from '../src/index.ts';

const Order = z.object({ id: z.string(), count: z.number().default(1) });
type Order = { id: string; count: number };

it('infers a message from its schema, and limits enqueue to the listed topics', () => {
  const trigger = queue('paid', { input: Order }, (order) => order.count > 0);
  const ship = step(
    { name: 'Ship', triggers: [trigger], enqueues: ['a', { topic: 'b' }] },
    async (order, ctx) => {
      expectTypeOf(order).toEqualTypeOf<Order>();
      expectTypeOf(ctx.getData()).toEqualTypeOf<Order>();
      await ctx.enqueue({ topic: 'a', data: order });
      await ctx.enqueue({ topic: 'b' });
      // @ts-expect-error: not in `enqueues`
      await ctx.enqueue({ topic: 'c' });
    },
  );
  const scores: StreamConfig = {
    name: 'scores',
    schema: Order,
    canSubscribe: (_, id) => id === 'a',
  };
  createServer({ steps: [ship], streams: [scores, { config: scores }] });

  step({ name: 'Mute', triggers: [queue('t')] }, (data, ctx) => {
    expectTypeOf(data).toBeUnknown();
    // @ts-expect-error: it lists no topics
    return ctx.enqueue({ topic: 't' });
  });
});

it('infers from literal triggers, zod 3 and JSON Schema', () => {
  const triggers = [
    { type: 'queue', topic: 'a', input: z3.object({ n: z3.number() }) },
    { type: 'cron', expression: '* * * * *' },
  ] as const satisfies StepConfig['triggers'];
  step({ name: 'Literal', triggers }, (input) =>
    expectTypeOf(input).toEqualTypeOf<{ n: number } | undefined>(),
  );
  step({ name: 'Json', triggers: [queue('b', { input: { type: 'object' } })] }, (input) =>
    expectTypeOf(input).toBeUnknown(),
  );
});

it('types a request and holds the response to its schemas', () => {
  const responseSchema = { 201: Order, 404: z.object({ error: z.string() }) };
  const config = {
    name: 'Create',
    triggers: [
      http('POST', '/orders', {
        bodySchema: Order,
        responseSchema,
        condition: ({ body }) => body.count > 0,
      }),
    ],
  } as const satisfies StepConfig;
  const handle = (handler: Handlers<typeof config>) => step(config, handler);

  handle(async ({ body, request }) => {
    expectTypeOf(body).toEqualTypeOf<Order>();
    expectTypeOf(request.body).toEqualTypeOf<Order>();
    if (!body.id) return { status: 404, body: { error: 'No id' } };
    return { status: 201, body: { id: body.id } };
  });
  handle(({ response }) => response.close());
  // @ts-expect-error: no such status
  handle(async () => ({ status: 200, body: { id: 'a' } }));
  // @ts-expect-error: the body of another status
  handle(async () => ({ status: 201, body: { error: 'a' } }));
});

it("knows which parameters a route's path always has", () => {
  const route = http('GET', '/boards/:board/cards/:card{[0-9]+}/:tab?', ({ pathParams }) =>
    pathParams.board.startsWith('public'),
  );
  step({ name: 'Card', triggers: [route] }, (input) => {
    const { board, card, tab, misspelt } = input.pathParams;
    expectTypeOf([board, card]).toEqualTypeOf<string[]>();
    expectTypeOf(tab).toEqualTypeOf<string | undefined>();
    expectTypeOf(misspelt).toEqualTypeOf<string | undefined>();
    expectTypeOf(input).toExtend<HttpInput>();
  });
});

it('gives each branch of match its own input', () => {
  const triggers = [
    http('POST', '/a', { bodySchema: Order }),
    queue('a', { input: Order }),
    cron('* * * * *'),
  ] as const;
  step({ name: 'Any', triggers }, (_, ctx) => {
    expectTypeOf(ctx.getData()).toEqualTypeOf<Order | undefined>();
    return ctx.match({
      http: async ({ body }) => ({ status: 200, body: body.id }),
      queue: async (order) => void expectTypeOf(order).toEqualTypeOf<Order>(),
    });
  });
  step(
    {
      name: 'Strict',
      triggers: [http('GET', '/b', { responseSchema: { 200: Order } }), cron('* * * * *')],
    },
    (_, ctx) => ctx.match({ http: async () => ({ status: 200, body: { id: 'a' } }) }),
  );
});

it('takes the type of a change from the condition or the factory', () => {
  const isLarge: TriggerCondition<StateTriggerInput<Order>> = ({ new_value }) =>
    new_value?.count === 9;
  step({ name: 'State', triggers: [state(isLarge)] }, (input) =>
    expectTypeOf(input).toEqualTypeOf<StateTriggerInput<Order>>(),
  );
  step({ name: 'Stream', triggers: [stream<Order>('orders')] }, (input) =>
    expectTypeOf(input).toEqualTypeOf<StreamTriggerInput<Order>>(),
  );
  step({ name: 'Plain', triggers: [{ type: 'state' }] }, (input) =>
    expectTypeOf(input).toEqualTypeOf<StateTriggerInput>(),
  );
});

it('types state by the call', async () => {
  const { state } = createServer({ steps: [] });
  expectTypeOf(await state.get<Order>('g', 'x')).toEqualTypeOf<Order | null>();
  expectTypeOf(await state.list<Order>('g')).toEqualTypeOf<Order[]>();
  await state.update('g', 'x', { any: 'field' });
  await state.update<Order>('g', 'x', { count: 2 });
  // @ts-expect-error: a count is a number
  await state.update<Order>('g', 'x', { count: 'two' });
  // @ts-expect-error: no such operation
  await state.update('g', 'x', [{ type: 'append', path: 'a' }]);
});

declare module '../src/index.ts' {
  interface Streams {
    orders: Items<Order>;
  }
}

it("hands any step's context to a helper, and types a declared stream", () => {
  const find = (ctx: FlowContext) => ctx.streams.orders.get('g', 'x');
  const triggers = [http('POST', '/a', { bodySchema: Order, responseSchema: { 200: Order } })];
  step({ name: 'Helped', triggers, enqueues: ['a'] }, async (_, ctx) => {
    const order = await find(ctx);
    expectTypeOf(order).toEqualTypeOf<Order | null>();
    // @ts-expect-error: not an order
    await ctx.streams.orders.set('g', 'x', { id: 1 });
  });
  step({ name: 'Queued', triggers: [queue('a', { input: Order })] }, (_, ctx) => find(ctx));
});
