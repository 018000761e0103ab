import { queue, step } from '@triggery/server';
import { Order } from '../model.ts';

export const { config, handler } = step(
  {
    name: 'Flag failed payment',
    description: 'Hears of each charge that became a dead letter.',
    triggers: [queue('payment.failed', { input: Order })],
    flows: ['orders'],
  },
  async (order, ctx) => {
    await ctx.streams.orders.update('shop', order.id, { paymentFailed: true });
  },
);
