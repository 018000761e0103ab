import { queue, step } from '@triggery/server';
import { Order } from '../model.ts';
import { charge } from './pretend-services.ts';

// Not atomic: the page should see each attempt, also one that fails.
export const { config, handler } = step(
  {
    name: 'Charge card',
    description: 'Tries three times; then the order becomes a dead letter.',
    triggers: [
      queue('order.placed', {
        input: Order,
        infrastructure: { queue: { maxRetries: 2, deadLetterQueue: 'payment.failed' } },
      }),
    ],
    enqueues: ['order.paid'],
    flows: ['orders'],
  },
  async (order, ctx) => {
    await ctx.streams.orders.update('shop', order.id, { chargeAttempts: ctx.attempt });
    await charge(order.card, ctx.attempt);
    await ctx.streams.orders.update('shop', order.id, { paid: true });
    await ctx.enqueue({ topic: 'order.paid', data: order });
  },
);
