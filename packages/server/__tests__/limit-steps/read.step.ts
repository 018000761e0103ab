import { http, step } from '@triggery/server';

export const { config, handler } = step(
  { name: 'Read', triggers: [http('POST', '/read')] },
  async ({ body }, { state }) => {
    const { group, id } = body as { group: string; id: string };
    return { status: 200, body: { value: await state.get(group, id) } };
  },
);
