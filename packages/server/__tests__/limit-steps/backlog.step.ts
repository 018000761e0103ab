import { http, queue, step } from '@triggery/server';

let release: () => void;
const released = new Promise<void>((resolve) => (release = resolve));
let worked = 0;

/** Holds its jobs until it is first asked how many it has worked. */
export const { config, handler } = step(
  { name: 'Backlog', triggers: [queue('backlog'), http('POST', '/backlog')] },
  async (_, { trigger }) => {
    if (trigger.type === 'queue') return released.then(() => void worked++);
    release();
    return { status: 200, body: worked };
  },
);
