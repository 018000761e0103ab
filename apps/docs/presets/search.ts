import { createTrigger } from '@triggery/core';
import type { World } from '@triggery/testing';

const search = createTrigger<{
  events: { typed: string; closed: void };
  actions: { show: string };
}>()({
  id: 'search',
  events: ['typed'],
  cancelOn: ['closed'],
  debounce: 300,
  // With 'take-every', a slow old answer can replace a newer one.
  concurrency: 'take-latest',
  async handler({ event, actions, signal }) {
    const response = await fetch(`/find?q=${event.payload}`, { signal });
    actions.show?.(await response.text());
  },
});

export const payloads = { typed: ['c', 'ca', 'cat'], closed: [undefined] };

export default async function (world: World): Promise<void> {
  let shown = '';
  globalThis.fetch = world.remote(
    'GET',
    (url, _init?: RequestInit) =>
      ({ text: async () => `${url}` }) as Response,
  );
  world.runtime.mockAction(search, 'show', (text) =>
    console.log('Shown:', (shown = text)),
  );

  const type = (text: string) => () => world.runtime.fire('typed', text);
  world.actor('user', [type('c'), type('ca')]);
  await world.run();
  if (shown !== '/find?q=ca') throw new Error(`the page shows ${shown}`);
}
