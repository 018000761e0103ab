import { http, step } from '@triggery/server';

export const { config, handler } = step(
  { name: 'Group', triggers: [http('POST', '/groups/:group/:action')] },
  async ({ pathParams: { group, action } }, { state }) => {
    if (action === 'clear') await state.clear(group);
    let count = 0;
    for (let after: string | null | undefined; after !== null;) {
      const { items, next } = await state.page(group, { limit: 1000, after });
      count += items.length;
      after = next;
    }
    return { status: 200, body: count };
  },
);
