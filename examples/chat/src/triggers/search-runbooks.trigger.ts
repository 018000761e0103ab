import { createTrigger } from '@triggery/core';
import { findRunbooks } from '../api.ts';
import type { ChatEvents } from '../events.ts';
import type { Runbook } from '../model.ts';

/** Searches when typing pauses. A newer search aborts the older one, which then cannot act. */
export const searchRunbooks = createTrigger<{
  events: ChatEvents;
  actions: { showResults: Runbook[]; showFailure: void };
}>()({
  id: 'search-runbooks',
  scope: 'pane',
  events: ['query-changed'],
  cancelOn: ['search-closed'],
  debounce: 200,
  concurrency: 'take-latest',
  async handler({ event, actions, signal }) {
    try {
      const runbooks = await findRunbooks(event.payload, signal);
      actions.showResults?.(runbooks);
    } catch (error) {
      if (!signal.aborted) actions.showFailure?.();
      throw error; // Keeps the failure in the run's record.
    }
  },
});
