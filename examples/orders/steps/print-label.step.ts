import { queue, step } from '@triggery/server';
import { Order } from '../model.ts';
import { workInWarehouse } from './pretend-services.ts';

export const { config, handler } = step(
  {
    name: 'Print label',
    description: 'The other half of the fan-out.',
    triggers: [queue('order.paid', { input: Order })],
    flows: ['orders'],
    atomic: true,
  },
  async (order, ctx) => {
    await workInWarehouse();
    await ctx.state.update('fulfilment', order.id, { labelled: true });
    await ctx.streams.orders.update('shop', order.id, { labelled: true });
  },
);
