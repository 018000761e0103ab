import { createTrigger } from '@triggery/core';

export const greet = createTrigger<{
  events: { arrived: void };
  conditions: { user: unknown };
  actions: { say: unknown };
}>({
  id: 'greet',
  events: ['arrived'],
  required: ['user'],
  handler: ({ conditions, actions }) => actions.say?.(conditions.user),
});

export const chime = createTrigger<{ events: { message: number }; actions: { play: number } }>({
  id: 'chime',
  events: ['message'],
  handler: ({ event, actions }) => actions.debounce(800).play?.(event.payload),
});

/** Runs the function it is fired with, so that a test can write a handler in place. */
export const script = createTrigger({
  id: 'script',
  events: ['run'],
  concurrency: 'take-every',
  handler: (context) => context.event.payload(context),
});
