import { createRuntime, createTrigger } from '@triggery/core';

/** A trigger in a runtime of its own, which shows its event's payload beside a condition. */
export function createAnnouncer(options) {
  const runtime = createRuntime(options);
  const trigger = createTrigger(
    {
      id: 'announce',
      events: ['changed'],
      required: ['count'],
      handler: ({ event, conditions, actions }) =>
        actions.show?.(`${event.payload} and ${conditions.count}`),
    },
    runtime,
  );
  return { runtime, trigger };
}
