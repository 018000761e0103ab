import { randomUUID } from 'node:crypto';
import { http, step } from '@triggery/server';
import { NewOrder, Order } from '../model.ts';

export const { config, handler } = step(
  {
    name: 'Place order',
    description: 'Stores a valid order and queues its payment: both, or neither.',
    triggers: [http('POST', '/orders', { bodySchema: NewOrder, responseSchema: { 201: Order } })],
    enqueues: ['order.placed'],
    flows: ['orders'],
    atomic: true,
  },
  async ({ body }, ctx) => {
    const order = { ...body, id: randomUUID(), placedAt: Date.now() };
    await ctx.streams.orders.set('shop', order.id, order);
    await ctx.enqueue({ topic: 'order.placed', data: order });
    return { status: 201, body: order };
  },
);
