// Right lines must compile, and each wrong one must be refused, also with `skipLibCheck`.
import { createRuntime, createTrigger } from '@triggery/core';
import { createTrigger as build } from '@triggery/core/builder';
import { all, race } from '@triggery/core/flow';
import { createApp, defineCommand, defineFeature } from '@triggery/features';
import { useAction, useCondition, useEvent } from '@triggery/react';
import { bindRedux } from '@triggery/redux/source';
import { createTestContext, fakeScheduler } from '@triggery/testing';
import { fromStore } from '@triggery/zustand/source';

type Search = {
  events: { typed: { text: string }; closed: void };
  conditions: { language: string; mode: 'on' | 'off' };
  actions: { show: string[] };
};

export const search = createTrigger<Search>()({
  id: 'search',
  events: ['typed'],
  cancelOn: ['closed'],
  required: ['language'],
  key: ({ payload }) => payload.text,
  async handler(context) {
    const { event, conditions, actions } = context;
    actions.show?.([event.payload.text, conditions.language.toUpperCase()]);
    // @ts-expect-error -- no such field
    void event.payload.nope;
    // @ts-expect-error -- not required, so it may be missing
    void conditions.mode.length;
    // @ts-expect-error -- a wrong payload
    actions.show?.('one');

    const [count, text] = await all(context, [async () => 1, (task) => task.event.payload.text]);
    void [count.toFixed(), text.length];
    // @ts-expect-error -- a task's context is typed too
    await race(context, { wrong: (task) => task.event.payload.nope });
  },
});

export const direct = createTrigger<Search>({
  id: 'direct',
  events: ['typed'],
  handler({ event }) {
    // @ts-expect-error -- no such field
    if (event.name === 'typed') void event.payload.nope;
  },
});

export const built = build<Search>()
  .id('built')
  .events(['typed'])
  // @ts-expect-error -- no such field
  .handle(({ event }) => event.payload.nope);

// @ts-expect-error -- no such event
createTrigger<Search>()({ id: 'wrong', events: ['tpyed'], handler() {} });

createRuntime().registerCondition(search, 'mode', (): 'on' => 'on');
// @ts-expect-error -- a wrong value
createRuntime().registerCondition(search, 'language', () => 1);

export function useSearch(): void {
  useEvent(search, 'typed')({ text: 'cat' });
  useCondition(search, 'language', () => 'en');
  useAction(search, 'show', (titles) => titles.join());
  // @ts-expect-error -- a wrong payload
  useEvent(search, 'typed')('cat');
  // @ts-expect-error -- a wrong value
  useCondition(search, 'language', () => 1);
  // @ts-expect-error -- no such field
  useAction(search, 'show', (titles) => titles.nope);
}

const { runtime } = fakeScheduler({ triggers: [search] });
runtime.mockCondition(search, 'mode', 'on');
// @ts-expect-error -- a wrong value
runtime.mockCondition(search, 'language', 1);
export const createContext = createTestContext;

export const redux = bindRedux<{ count: number }, { type: 'added'; amount: number }>();
export const added = redux.trigger({
  id: 'added',
  on: 'added',
  handler({ action, getState }) {
    void (action.amount + getState().count);
    // @ts-expect-error -- no such field
    void action.nope;
  },
});

declare const store: { getState(): { count: number }; subscribe(listener: () => void): () => void };
export const count = fromStore(store, (state) => state.count);
// @ts-expect-error -- no such field
void count.get().nope;

export const Pay = defineCommand<{ amount: number }, string>('pay');
export const shop = defineFeature({
  id: 'shop',
  setup({ handle }) {
    handle(Pay, ({ amount }) => amount.toFixed());
    // @ts-expect-error -- no such field
    handle(Pay, ({ nope }) => nope);
  },
});
// @ts-expect-error -- a wrong payload
void createApp({ features: [shop] }).run(Pay, { amount: 'all' });
