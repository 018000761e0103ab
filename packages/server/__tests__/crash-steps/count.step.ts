import { setTimeout as sleep } from 'node:timers/promises';
import { queue, step } from '@triggery/server';
import { increment, quickRecovery } from './common.ts';

export const { config, handler } = step(
  {
    name: 'Count',
    triggers: [queue('count', { infrastructure: { queue: quickRecovery } })],
    enqueues: ['counted'],
    atomic: true,
  },
  async (job, ctx) => {
    console.log(`counting ${job}`);
    await ctx.state.update('counted', 'total', increment);
    await ctx.state.update('jobs', String(job), increment);
    await ctx.enqueue({ topic: 'counted', data: job });
    // Leaves time for a kill between the writes and the acknowledgement.
    await sleep(Number(job) % 20);
  },
);
