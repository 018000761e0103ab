import { cron, step } from '@triggery/server';

export const { config, handler } = step(
  {
    name: 'Audit',
    description: 'Counts the orders every five seconds.',
    triggers: [cron('*/5 * * * * *')],
    flows: ['orders'],
  },
  async (_input, ctx) => {
    const orders = await ctx.streams.orders.list('shop');
    const shipped = orders.filter((order) => order.shipped).length;
    const failed = orders.filter((order) => order.paymentFailed && !order.paid).length;
    const open = orders.length - shipped - failed;
    await ctx.streams.audits.set('shop', 'latest', {
      checkedAt: Date.now(),
      open,
      shipped,
      failed,
    });
  },
);
