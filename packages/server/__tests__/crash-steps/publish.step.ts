import { http, step } from '@triggery/server';

export const { config, handler } = step(
  { name: 'Publish', triggers: [http('POST', '/news/:headline')] },
  async ({ pathParams: { headline } }, ctx) => {
    await ctx.streams.news!.set('all', 'latest', { headline });
    return { status: 200, body: {} };
  },
);
