import { setTimeout as sleep } from 'node:timers/promises';
import { queue, step } from '@triggery/server';
import { quickRecovery } from './common.ts';

export const { config, handler } = step(
  { name: 'Note', triggers: [queue('note', { infrastructure: { queue: quickRecovery } })] },
  async (job, ctx) => {
    // Leaves time for a kill between taking the job and doing it.
    await sleep(20);
    await ctx.state.set('noted', String(job), job);
  },
);
