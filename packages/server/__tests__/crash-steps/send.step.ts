import { http, step } from '@triggery/server';

export const { config, handler } = step(
  {
    name: 'Send',
    triggers: [http('POST', '/send')],
    enqueues: ['count', 'note', 'ordered', 'hold', 'poison'],
    atomic: true,
  },
  async ({ body }, ctx) => {
    const { topic, items } = body as { topic: 'count'; items: unknown[] };
    for (const data of items) await ctx.enqueue({ topic, data });
    return { status: 200, body: {} };
  },
);
