// typeahead.trigger.ts
import { createTrigger } from '@triggery/core';

export const typeahead = createTrigger<{
  events: { 'query-changed': string; dismissed: void };
  actions: { suggest: string[]; showFailure: void };
}>()({
  id: 'typeahead',
  events: ['query-changed', 'dismissed'],
  async handler({ event, actions, sleep, signal }) {
    const query = event.name === 'dismissed' ? '' : event.payload.trim();
    if (!query) return actions.suggest?.([]);

    await sleep(200);
    try {
      const url = `/suggest?q=${encodeURIComponent(query)}`;
      const response = await fetch(url, { signal });
      if (!response.ok) throw new Error(`HTTP ${response.status}`);
      const suggestions: string[] = await response.json();
      actions.suggest?.(suggestions);
    } catch (error) {
      if (signal.aborted) return;
      actions.showFailure?.();
      throw error;
    }
  },
});
