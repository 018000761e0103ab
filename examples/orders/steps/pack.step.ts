import { queue, step } from '@triggery/server';
import { Order } from '../model.ts';
import { workInWarehouse } from './pretend-services.ts';

export const { config, handler } = step(
  {
    name: 'Pack',
    description: 'One half of the fan-out: it gets its own copy of each paid order.',
    triggers: [queue('order.paid', { input: Order })],
    flows: ['orders'],
    atomic: true,
  },
  async (order, ctx) => {
    await workInWarehouse();
    await ctx.state.update('fulfilment', order.id, { packed: true });
    await ctx.streams.orders.update('shop', order.id, { packed: true });
  },
);
