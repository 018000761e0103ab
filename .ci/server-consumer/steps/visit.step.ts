import { http, step } from '@triggery/server';

export const { config, handler } = step(
  { name: 'Visit', triggers: [http('POST', '/visits/:page')] },
  async ({ pathParams }, ctx) => {
    const page = String(pathParams.page);
    await ctx.state.update('pages', page, [{ type: 'increment', path: 'visits', by: 1 }]);
    const counted = await ctx.state.get<{ visits: number }>('pages', page);
    return { status: 200, body: { page, ...counted } };
  },
);
