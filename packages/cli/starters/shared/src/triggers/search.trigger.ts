import { createTrigger } from '@triggery/core';
import { findCities, type FindCities } from '../find-cities';

export const PAUSE_MS = 150;

/** Searches after a pause in typing, and shows only the answer for the text now in the box. */
export const search = createTrigger<{
  events: { 'query-changed': string };
  conditions: { findCities: FindCities };
  actions: { showStatus: string; showCities: string[] };
}>()({
  id: 'search',
  events: ['query-changed'],
  // The request is a condition, so a test can provide another.
  conditions: { findCities },
  required: ['findCities'],
  // The default. A new event cancels the run before it: `sleep` ends, `signal` aborts, and that
  // run's actions do nothing from then on.
  concurrency: 'take-latest',
  async handler({ event, conditions, actions, sleep, signal }) {
    const query = event.payload.trim();
    if (!query) {
      actions.showCities?.([]);
      actions.showStatus?.('');
      return;
    }

    actions.showStatus?.(`Searching for “${query}”…`);
    await sleep(PAUSE_MS);
    try {
      const cities = await conditions.findCities(query, signal);
      actions.showCities?.(cities);
      actions.showStatus?.(`Found ${cities.length} for “${query}”.`);
    } catch (error) {
      if (signal.aborted) return;
      actions.showCities?.([]);
      actions.showStatus?.('The search failed.');
      throw error;
    }
  },
});
