import { describe, expectTypeOf, it } from 'vitest';
import { createRuntime, createTrigger, type Trigger } from '../src/index.ts';

interface Search {
  events: { typed: string; paged: number; closed: void };
  conditions: { token: string; locale: string; draft: string | undefined; user: { id: 1 } | null };
  actions: { show: string[] };
}

const handler = () => {};

describe('createTrigger<S>()(config)', () => {
  it('gives the same trigger type as the plain form', () => {
    const trigger = createTrigger<Search>()(
      { id: 'a', events: ['typed'], handler },
      createRuntime(),
    );

    expectTypeOf(trigger).toEqualTypeOf<Trigger<Search>>();
  });

  it('holds only the listed events in `event`', () => {
    createTrigger<Search>()({
      id: 'a',
      events: ['typed'],
      cancelOn: ['closed'],
      key: (event) => event.payload.toLowerCase(),
      when: ({ event }) => event.payload.length > 1,
      handler({ event }) {
        expectTypeOf(event.name).toEqualTypeOf<'typed'>();
        expectTypeOf(event.payload).toEqualTypeOf<string>();
      },
    });
  });

  it('gives cancelKey only the events in cancelOn', () => {
    createTrigger<{ events: { edited: { id: string }; deleted: string; closed: void } }>()({
      id: 'a',
      events: ['edited'],
      key: (event) => event.payload.id,
      cancelOn: ['deleted', 'closed'],
      cancelKey(event) {
        expectTypeOf(event.name).toEqualTypeOf<'deleted' | 'closed'>();
        return event.name === 'deleted' ? event.payload : undefined;
      },
      handler() {},
    });
  });

  it('narrows between several listed events', () => {
    createTrigger<Search>()({
      id: 'a',
      events: ['typed', 'paged'],
      handler({ event }) {
        expectTypeOf(event.name).toEqualTypeOf<'typed' | 'paged'>();
        if (event.name === 'paged') expectTypeOf(event.payload).toEqualTypeOf<number>();
      },
    });
  });

  it('can still fire and wait for an event it does not list', () => {
    createTrigger<Search>()({
      id: 'a',
      events: ['typed'],
      handler({ fire, waitFor }) {
        fire('closed');
        expectTypeOf(waitFor('paged')).toEqualTypeOf<Promise<number>>();
      },
    });
  });

  it("makes required conditions present, but keeps the schema's own null and undefined", () => {
    createTrigger<Search>()({
      id: 'a',
      events: ['typed'],
      required: ['token', 'draft', 'user'],
      when: ({ conditions }) => conditions.token.length > 0,
      handler({ conditions }) {
        expectTypeOf(conditions.token).toEqualTypeOf<string>();
        expectTypeOf(conditions.locale).toEqualTypeOf<string | undefined>();
        expectTypeOf(conditions.draft).toEqualTypeOf<string | undefined>();
        expectTypeOf(conditions.user).toEqualTypeOf<{ id: 1 } | null>();
      },
    });
  });

  it('leaves every condition optional when none is required', () => {
    createTrigger<Search>()({
      id: 'a',
      events: ['typed'],
      handler: ({ conditions }) =>
        expectTypeOf(conditions.token).toEqualTypeOf<string | undefined>(),
    });
    createTrigger<Search>()({
      id: 'a',
      events: ['typed'],
      required: [],
      handler: ({ conditions }) =>
        expectTypeOf(conditions.token).toEqualTypeOf<string | undefined>(),
    });
  });

  it('refuses wrong names and unknown fields', () => {
    const define = createTrigger<Search>();

    // @ts-expect-error misspelt event
    define({ id: 'a', events: ['tpyed'], handler });
    // @ts-expect-error misspelt event
    define({ id: 'a', events: ['typed'], cancelOn: ['close'], handler });
    // @ts-expect-error misspelt condition
    define({ id: 'a', events: ['typed'], required: ['tokn'], handler });
    // @ts-expect-error unknown field
    define({ id: 'a', events: ['typed'], debounse: 300, handler });
  });
});
