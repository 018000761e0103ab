import { http, step } from '@triggery/server';

export const { config, handler } = step(
  { name: 'Read', triggers: [http('GET', '/state/:group')] },
  async ({ pathParams }, ctx) => ({ status: 200, body: await ctx.state.list(pathParams.group!) }),
);
