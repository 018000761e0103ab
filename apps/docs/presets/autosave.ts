import { createTrigger } from '@triggery/core';
import type { World } from '@triggery/testing';

const save = createTrigger<{
  events: { edited: string };
  actions: { saved: string };
}>()({
  id: 'save',
  events: ['edited'],
  // This has a race. Find it, and then try 'queue-latest'.
  concurrency: 'take-latest',
  async handler({ event, actions, signal }) {
    await fetch('/note', { method: 'PUT', body: event.payload, signal });
    actions.saved?.(event.payload);
  },
});

export const payloads = { edited: ['a', 'b', 'c'] };

export default async function (world: World): Promise<void> {
  let stored: unknown;
  globalThis.fetch = world.remote('PUT', (_url, init?: RequestInit) => {
    stored = init?.body;
    return new Response();
  });
  world.runtime.mockAction(save, 'saved', (text) =>
    console.log('Saved', text),
  );

  const edit = (text: string) => () => world.runtime.fire('edited', text);
  world.actor('user', payloads.edited.map(edit));
  await world.run();
  if (stored !== 'c')
    throw new Error(`the server has "${stored}", not "c"`);
}
