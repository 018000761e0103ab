import { queue, step } from '@triggery/server';
import { quickRecovery } from './common.ts';

export const { config, handler } = step(
  {
    name: 'Ordered',
    triggers: [queue('ordered', { infrastructure: { queue: { ...quickRecovery, type: 'fifo' } } })],
  },
  async (name, ctx) => {
    const earlier = (await ctx.state.get<unknown[]>('started', 'names')) ?? [];
    await ctx.state.set('started', 'names', [...earlier, name]);
    if (ctx.attempt > 1) return;
    if (name === 'fails') throw new Error('The first attempt fails.');
    if (name === 'hangs') await new Promise(() => console.log('hanging'));
  },
);
