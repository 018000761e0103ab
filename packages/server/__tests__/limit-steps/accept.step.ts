import { http, step } from '@triggery/server';
import { z } from 'zod';

const Person = z.object({ name: z.string(), street: z.string(), town: z.string() });

export const { config, handler } = step(
  {
    name: 'Accept',
    triggers: [
      http('POST', '/accept'),
      http('POST', '/names', { bodySchema: { type: 'array', items: { type: 'string' } } }),
      http('POST', '/people', { bodySchema: Person.array() }),
    ],
  },
  () => ({ status: 200, body: {} }),
);
