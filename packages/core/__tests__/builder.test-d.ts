import { describe, expectTypeOf, it } from 'vitest';
import { createTrigger } from '../src/builder.ts';
import { createRuntime, type Trigger, type TriggerBuilder } from '../src/index.ts';

interface Search {
  events: { typed: string; closed: void };
  conditions: { token: string; locale: string; online: boolean };
  actions: { show: string[] };
}

const builder = createTrigger<Search>(createRuntime());

describe('the builder', () => {
  it('takes its steps in any order, and ends in a trigger', () => {
    const trigger = createTrigger<Search>()
      .scope('pane')
      .concurrency('queue')
      .events(['typed'])
      .schedule('sync')
      .conditions({ online: true })
      .id('search')
      .handle(({ actions }) => actions.show?.([]));

    expectTypeOf(builder).toExtend<TriggerBuilder<Search>>();
    expectTypeOf(trigger).toEqualTypeOf<Trigger<Search>>();
  });

  it('accumulates required conditions across other steps', () => {
    builder
      .require('token')
      .id('search')
      .events(['typed'])
      .require('online')
      .with({ debounce: 300 })
      .handle(({ conditions }) => {
        expectTypeOf(conditions.token).toEqualTypeOf<string>();
        expectTypeOf(conditions.online).toEqualTypeOf<boolean>();
        expectTypeOf(conditions.locale).toEqualTypeOf<string | undefined>();
      });
  });

  it('requires several conditions at once', () => {
    builder.require('token', 'locale').handle(({ conditions }) => {
      expectTypeOf(conditions.locale).toEqualTypeOf<string>();
    });
  });

  it('narrows the payload on the name', () => {
    builder.events(['typed', 'closed']).handle(({ event }) => {
      if (event.name === 'typed') expectTypeOf(event.payload).toEqualTypeOf<string>();
    });
  });

  it('types the fields of `with`', () => {
    builder.with({
      cancelOn: ['closed'],
      key: (event) => event.name,
      when: ({ conditions }) => conditions.online !== false,
    });
    // @ts-expect-error misspelt event
    builder.with({ cancelOn: ['close'] });
    // @ts-expect-error unknown field
    builder.with({ debounse: 300 });
  });

  it('refuses wrong names and values', () => {
    // @ts-expect-error misspelt event
    builder.events(['tpyed']);
    // @ts-expect-error misspelt condition
    builder.require('tokn');
    // @ts-expect-error wrong value
    builder.conditions({ online: 'yes' });
    // @ts-expect-error unknown strategy
    builder.concurrency('latest');
    // @ts-expect-error unknown schedule
    builder.schedule('idle');
    // @ts-expect-error wrong payload
    builder.handle(({ actions }) => actions.show?.('one'));
  });
});
