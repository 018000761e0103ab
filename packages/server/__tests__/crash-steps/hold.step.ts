import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { queue, step } from '@triggery/server';
import { increment } from './common.ts';

// Like a connection pool, this would keep the process alive for ever.
setInterval(() => {}, 1000);

export const { config, handler } = step(
  { name: 'Hold', triggers: [queue('hold', { infrastructure: { queue: { concurrency: 1 } } })] },
  async (afterSignalMs, ctx) => {
    const signalled = once(process, 'SIGTERM');
    console.log('holding');
    await signalled;
    await sleep(Number(afterSignalMs));
    await ctx.state.update('held', 'total', increment);
  },
);
