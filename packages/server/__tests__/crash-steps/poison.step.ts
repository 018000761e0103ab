import { setTimeout as sleep } from 'node:timers/promises';
import { queue, step } from '@triggery/server';

export const { config, handler } = step(
  {
    name: 'Poison',
    triggers: [queue('poison', { infrastructure: { queue: { visibilityTimeout: 1 } } })],
  },
  async (message, ctx) => {
    await sleep(message === 'fatal' ? 100 : 200);
    if (message === 'fatal') process.kill(process.pid, 'SIGKILL');
    await ctx.state.set('survived', String(message), message);
  },
);
