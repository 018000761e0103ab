import type { ConcurrencyStrategy, CreateTriggerConfig } from '@triggery/core';

/** Each event's payload is its number, which a handler passes on to `show`. */
export interface Schema {
  events: { clicked: number; burst: void };
  actions: { show: number };
}

/** One trigger, and so one row of a timeline. */
export type Variant = Pick<
  CreateTriggerConfig<Schema>,
  'id' | 'concurrency' | 'debounce' | 'handler'
>;

export interface Demo {
  readonly title: string;
  readonly variants: readonly Variant[];
  /** The pause before each event of the burst, in ms. */
  readonly burst: readonly number[];
  /** How many runs a row can show above one another. */
  readonly tracks: number;
  readonly legend: readonly (keyof typeof legendTexts)[];
}

export const legendTexts = {
  waiting: 'waiting',
  running: 'running',
  fired: 'finished',
  aborted: 'aborted',
  skipped: 'skipped',
};

const strategies: ConcurrencyStrategy[] = [
  'take-latest',
  'take-every',
  'exhaust',
  'queue',
  'queue-latest',
];

const concurrency: Demo = {
  title: 'Concurrency strategies',
  burst: [0, 300, 300, 600],
  tracks: 4,
  legend: ['waiting', 'running', 'fired', 'aborted', 'skipped'],
  variants: strategies.map((strategy) => ({
    id: strategy,
    concurrency: strategy,
    async handler({ event, actions, sleep }) {
      await sleep(1000);
      actions.show?.(event.payload!);
    },
  })),
};

const showAtOnce: Variant['handler'] = ({ event, actions }) => actions.show?.(event.payload!);

const timing: Demo = {
  title: 'Debounce and throttle',
  burst: [0, 300, 300, 300, 300, 300, 300, 300, 300],
  tracks: 1,
  legend: ['waiting', 'fired', 'skipped'],
  variants: [
    { id: 'debounce', debounce: 500, handler: showAtOnce },
    { id: 'debounce, maxWait', debounce: { ms: 500, maxWait: 1000 }, handler: showAtOnce },
    {
      id: 'throttle',
      handler: ({ event, actions }) => actions.throttle(1000).show?.(event.payload!),
    },
    {
      id: 'throttle, trailing',
      handler: ({ event, actions }) =>
        actions.throttle(1000, { trailing: true }).show?.(event.payload!),
    },
    { id: 'defer', handler: ({ event, actions }) => actions.defer(1000).show?.(event.payload!) },
  ],
};

export const demos = { concurrency, timing };
