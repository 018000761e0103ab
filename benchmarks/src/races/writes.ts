// Races in which the server ends up wrong, or apart from the screen.
import { equal, ok } from 'node:assert/strict';
import { createTrigger, retry } from '@triggery/core';
import { race } from '@triggery/core/flow';
import { firing, type Race } from './race.ts';

export const writesOutOfOrder: Race = async (world, isMended) => {
  let stored = '';
  const put = world.remote('PUT', (text: string, _signal: AbortSignal) => void (stored = text));
  createTrigger<{ events: { edited: string } }>()(
    {
      id: 'save',
      events: ['edited'],
      concurrency: isMended ? 'queue-latest' : 'take-latest',
      handler: ({ event, signal }) => put(event.payload, signal),
    },
    world.runtime,
  );
  world.actor('user', firing(world, 'edited', 'a', 'b', 'c'));
  await world.run();
  equal(stored, 'c');
};

export const doubleSubmit: Race = async (world, isMended) => {
  let [orders, isCartEmpty] = [0, false];
  const order = world.remote('order', () => void orders++);
  createTrigger<{ events: { submitted: void } }>()(
    {
      id: 'checkout',
      events: ['submitted'],
      when: () => !isCartEmpty,
      concurrency: isMended ? 'exhaust' : 'take-every',
      async handler() {
        await order();
        isCartEmpty = true;
      },
    },
    world.runtime,
  );
  world.actor('user', firing(world, 'submitted', undefined, undefined));
  await world.run();
  equal(orders, 1);
};

export const retriedPayment: Race = async (world, isMended) => {
  const charges = new Set<string>();
  const charge = world.remote('charge', (key: string) => void charges.add(key), { mayFail: true });
  createTrigger<{ events: { paid: void } }>()(
    {
      id: 'pay',
      events: ['paid'],
      handler: (context) => retry(context, (attempt) => charge(`key-${isMended ? 1 : attempt}`)),
    },
    world.runtime,
  );
  world.actor('user', firing(world, 'paid', undefined));
  await world.run();
  ok(charges.size <= 1, `the card is charged ${charges.size} times`);
};

export const tokenRefreshedTwice: Race = async (world, isMended) => {
  let [token, refreshes] = ['expired', 0];
  const get = world.remote('GET', (_path: string, sent: string) =>
    sent === 'expired' ? 401 : 200,
  );
  const renew = world.remote('refresh', () => `token-${++refreshes}`);
  type Events = { opened: string; rejected: string };
  createTrigger<{ events: Events }>()(
    {
      id: 'load',
      events: ['opened'],
      concurrency: 'take-every',
      async handler({ event, fire }) {
        const sent = token;
        if ((await get(event.payload, sent)) === 401) fire('rejected', sent);
      },
    },
    world.runtime,
  );
  // `exhaust` alone misses a 401 that comes after the refresh has ended.
  createTrigger<{ events: Events }>()(
    {
      id: 'refresh',
      events: ['rejected'],
      concurrency: 'exhaust',
      when: ({ event }) => !isMended || event.payload === token,
      handler: async () => void (token = await renew()),
    },
    world.runtime,
  );
  world.actor('user', firing(world, 'opened', 'inbox', 'profile'));
  await world.run();
  equal(refreshes, 1);
};

export const lostUpdate: Race = async (world, isMended) => {
  let stored = 0;
  const get = world.remote('GET', () => stored);
  const put = world.remote('PUT', (count: number) => void (stored = count));
  createTrigger<{ events: { added: void } }>()(
    {
      id: 'add-one',
      events: ['added'],
      concurrency: isMended ? 'queue' : 'take-every',
      handler: async () => put((await get()) + 1),
    },
    world.runtime,
  );
  world.actor('user', firing(world, 'added', undefined, undefined));
  await world.run();
  equal(stored, 2);
};

export const rollbackOfStoredWrite: Race = async (world, isMended) => {
  let [stored, shown] = ['old', 'old'];
  const put = world.remote('PUT', (title: string, _signal: AbortSignal) => void (stored = title));
  createTrigger<{ events: { renamed: string } }>()(
    {
      id: 'rename',
      events: ['renamed'],
      async handler(context) {
        const title = (shown = context.event.payload);
        const save = ({ signal }: { signal: AbortSignal }) => put(title, signal);
        const { name } = await race(context, { saved: save, late: (task) => task.sleep(5000) });
        if (name === 'saved') return;
        // A write that is given up on may have been stored. Only an answer says how things stand.
        if (isMended) await save(context);
        else shown = 'old';
      },
    },
    world.runtime,
  );
  world.actor('user', firing(world, 'renamed', 'new'));
  await world.run();
  equal(shown, stored);
};

export const deletedNoteComesBack: Race = async (world, isMended) => {
  let stored: string | undefined = 'draft';
  const put = world.remote('PUT', (text: string) => void (stored = text));
  const remove = world.remote('DELETE', () => void (stored = undefined));
  // A lane for each kind of request lets a delete pass a save that is under way.
  createTrigger<{ events: { edited: string; deleted: void } }>()(
    {
      id: 'write-note',
      events: ['edited', 'deleted'],
      key: (event) => (isMended ? 'note' : event.name),
      concurrency: 'queue',
      handler: ({ event }) => (event.name === 'edited' ? put(event.payload) : remove()),
    },
    world.runtime,
  );
  world.actor('user', [...firing(world, 'edited', 'text'), ...firing(world, 'deleted', undefined)]);
  await world.run();
  equal(stored, undefined);
};
