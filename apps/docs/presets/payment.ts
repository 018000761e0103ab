import { createTrigger, retry } from '@triggery/core';
import type { World } from '@triggery/testing';

const pay = createTrigger<{
  events: { submitted: string };
  actions: { charge: string };
}>()({
  id: 'pay',
  events: ['submitted'],
  // A second click does nothing while the first is under way.
  concurrency: 'exhaust',
  async handler(ctx) {
    const order = ctx.event.payload;
    // The server charges once for each key. Why must all attempts share one?
    await retry(ctx, (attempt) =>
      ctx.call('charge', `${order}-${attempt}`),
    );
    console.log('Paid for', order);
  },
});

export const payloads = { submitted: ['order-7'] };

export default async function (world: World): Promise<void> {
  const charges = new Set<string>();
  const server = (key: string) => void charges.add(key);
  world.runtime.mockAction(
    pay,
    'charge',
    world.remote('charge', server, { mayFail: true }),
  );

  world.actor('user', [() => world.runtime.fire('submitted', 'order-7')]);
  await world.run();
  if (charges.size > 1)
    throw new Error(`the card is charged ${charges.size} times`);
}
