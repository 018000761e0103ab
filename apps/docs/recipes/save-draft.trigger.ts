// save-draft.trigger.ts
import { createTrigger, retry } from '@triggery/core';

export interface Draft {
  id: string;
  text: string;
  /** Grows with every edit. The server keeps the highest. */
  revision: number;
}

export const saveDraft = createTrigger<{
  events: { 'save-wanted': { draft: Draft; leaving?: boolean } };
  actions: { markSaved: Draft; markFailed: Draft };
}>()({
  id: 'save-draft',
  events: ['save-wanted'],
  // A flush can only send what has already arrived.
  schedule: 'sync',
  key: (event) => event.payload.draft.id,
  debounce: { ms: 500, maxWait: 5000 },
  async handler(ctx) {
    const { event, actions, signal } = ctx;
    const { draft, leaving = false } = event.payload;

    async function send(attempt: number): Promise<Response> {
      const url = `/drafts/${encodeURIComponent(draft.id)}`;
      const response = await fetch(url, {
        method: 'PUT',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify(draft),
        // It outlives the page, but browsers refuse it past 64 KiB.
        keepalive: leaving && attempt === 1,
        signal,
      });
      if (response.status >= 500)
        throw new Error(`HTTP ${response.status}`);
      return response;
    }

    try {
      const response = await retry(ctx, send, { times: 5 });
      if (!response.ok) throw new Error(`HTTP ${response.status}`);
      actions.markSaved?.(draft);
    } catch (error) {
      if (signal.aborted) return;
      actions.markFailed?.(draft);
      throw error;
    }
  },
});
