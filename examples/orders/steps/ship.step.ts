import { state, step } from '@triggery/server';

export const { config, handler } = step(
  {
    name: 'Ship',
    description: 'The fan-in: runs when both halves are done, whichever ends last.',
    triggers: [state({ namespace: 'fulfilment', filter: { packed: true, labelled: true } })],
    flows: ['orders'],
    atomic: true,
  },
  async ({ item_id: orderId }, ctx) => {
    await ctx.streams.orders.update('shop', orderId, { shipped: true });
    await ctx.state.delete('fulfilment', orderId);
  },
);
