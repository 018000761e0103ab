import { setTimeout as sleep } from 'node:timers/promises';
import { http, step } from '@triggery/server';

export const { config, handler } = step(
  { name: 'Keep', triggers: [http('POST', '/keep/:id')], enqueues: ['plain'] },
  async ({ body, pathParams: { id } }, { enqueue }) => {
    await enqueue({ topic: 'plain', data: { id, value: body } });
    await sleep(100);
  },
);
