// Races in which the screen ends up wrong.
import { equal, ok } from 'node:assert/strict';
import { createTrigger } from '@triggery/core';
import { listen } from '@triggery/core/flow';
import { firing, type Race } from './race.ts';

export const staleResponse: Race = async (world, isMended) => {
  let shown = '';
  const find = world.remote('find', (query: string) => `results for ${query}`);
  const search = createTrigger<{ events: { typed: string }; actions: { show: string } }>()(
    {
      id: 'search',
      events: ['typed'],
      concurrency: isMended ? 'take-latest' : 'take-every',
      async handler({ event, actions, signal }) {
        const results = await find(event.payload);
        if (!signal.aborted) actions.show?.(results);
      },
    },
    world.runtime,
  );
  world.runtime.mockAction(search, 'show', (results) => void (shown = results));
  world.actor('user', firing(world, 'typed', 'c', 'ca'));
  await world.run();
  equal(shown, 'results for ca');
};

export const workAfterLogout: Race = async (world, isMended) => {
  let isLoggedIn = true;
  let profile: string | undefined;
  const load = world.remote('profile', (_signal: AbortSignal) => 'Ada');
  const trigger = createTrigger<{
    events: { opened: void; 'logged-out': void };
    actions: { store: string };
  }>()(
    {
      id: 'load-profile',
      events: ['opened'],
      cancelOn: isMended ? ['logged-out'] : [],
      handler: async ({ actions, signal }) => actions.store?.(await load(signal)),
    },
    world.runtime,
  );
  world.runtime.mockAction(trigger, 'store', (loaded) => void (profile = loaded));
  function logOut(): void {
    [isLoggedIn, profile] = [false, undefined];
    world.runtime.fire('logged-out');
  }
  world.actor('user', [...firing(world, 'opened', undefined), logOut]);
  world.always(() => ok(isLoggedIn || !profile, 'a profile is stored after the logout'));
  await world.run();
};

export const replyBeforeItsWait: Race = async (world, isMended) => {
  let isDone = false;
  const push = world.remote('push', () => {});
  const start = world.remote('start', () => {
    void push().then(() => world.runtime.fire('exported'));
  });
  createTrigger<{ events: { clicked: void; exported: void } }>()(
    {
      id: 'export',
      events: ['clicked'],
      async handler(context) {
        const inbox = isMended && listen(context, 'exported');
        await start();
        await (inbox ? inbox.take(context) : context.waitFor('exported'));
        isDone = true;
      },
    },
    world.runtime,
  );
  world.actor('user', firing(world, 'clicked', undefined));
  await world.run();
  ok(isDone, 'the export never finishes');
};

export const snapshotOverPush: Race = async (world, isMended) => {
  type Versioned = { version: number };
  let [stored, shown] = [{ version: 1 }, { version: 0 }];
  const load = world.remote('load', () => stored);
  const push = world.remote('push', (pushed: Versioned) => pushed);
  createTrigger<{ events: { opened: void; pushed: Versioned } }>()(
    {
      id: 'show-document',
      events: ['opened', 'pushed'],
      concurrency: 'take-every',
      async handler({ event }) {
        const next = event.name === 'pushed' ? event.payload : await load();
        if (!isMended || next.version > shown.version) shown = next;
      },
    },
    world.runtime,
  );
  world.actor('user', firing(world, 'opened', undefined));
  world.actor('colleague', [
    async () => world.runtime.fire('pushed', await push((stored = { version: 2 }))),
  ]);
  await world.run();
  equal(shown.version, stored.version);
};

export const conditionGoneStale: Race = async (world, isMended) => {
  let openChannel = 'general';
  const load = world.remote('history', (channel: string) => channel);
  const trigger = createTrigger<{
    events: { scrolled: void };
    conditions: { channel: string };
    actions: { prepend: string };
  }>()(
    {
      id: 'load-history',
      events: ['scrolled'],
      required: ['channel'],
      async handler({ conditions, read, actions }) {
        const history = await load(conditions.channel);
        if (history === (isMended ? read('channel') : conditions.channel))
          actions.prepend?.(history);
      },
    },
    world.runtime,
  );
  let isMixedUp = false;
  world.runtime.mockCondition(trigger, 'channel', () => openChannel);
  world.runtime.mockAction(trigger, 'prepend', (of) => void (isMixedUp ||= of !== openChannel));
  world.actor('user', [...firing(world, 'scrolled', undefined), () => (openChannel = 'random')]);
  await world.run();
  ok(!isMixedUp, "a channel shows another's history");
};

export const spinnerHiddenEarly: Race = async (world, isMended) => {
  let [loading, isSpinning] = [0, false];
  const load = world.remote('load', (_page: number) => {});
  createTrigger<{ events: { paged: number } }>()(
    {
      id: 'load-page',
      events: ['paged'],
      concurrency: 'take-every',
      async handler({ event }) {
        loading++;
        isSpinning = true;
        await load(event.payload);
        loading--;
        isSpinning = isMended && loading > 0;
      },
    },
    world.runtime,
  );
  world.actor('user', firing(world, 'paged', 1, 2));
  world.always(() => equal(isSpinning, loading > 0, 'the spinner is hidden during a load'));
  await world.run();
};
