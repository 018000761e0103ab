import { createTrigger } from '@triggery/core';

/** Greets whoever is named, if anyone is. */
export const greet = createTrigger<{
  events: { 'greet-clicked': void };
  conditions: { name: string };
  actions: { showGreeting: string };
}>()({
  id: 'greet',
  events: ['greet-clicked'],
  required: ['name'],
  when: ({ conditions }) => conditions.name.trim() !== '',
  handler({ conditions, actions }) {
    actions.showGreeting?.(`Hello, ${conditions.name.trim()}!`);
  },
});
