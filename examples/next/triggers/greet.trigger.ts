import { createTrigger } from '@triggery/core';

const LOOKUP_MS = 100;

/** Runs on the server when a page is requested, and in the browser when the button is pressed. */
export const greet = createTrigger<{
  events: { arrived: void };
  conditions: { visitor: string };
  actions: { show: string };
}>()({
  id: 'greet',
  events: ['arrived'],
  required: ['visitor'],
  async handler({ conditions, actions, sleep }) {
    // Stands for a database call. On a shared runtime, the next request would abort this run here.
    await sleep(LOOKUP_MS);
    actions.show?.(`Hello, ${conditions.visitor}`);
  },
});
