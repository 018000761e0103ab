import { createTrigger } from '@triggery/core';
import type { ChatEvents } from '../events.ts';
import type { Channel } from '../model.ts';

/** Docs Bot posts a picked runbook. Each pane answers `channel` for itself. */
export const shareRunbook = createTrigger<{
  events: ChatEvents;
  conditions: { channel: Channel };
}>()({
  id: 'share-runbook',
  scope: 'pane',
  events: ['runbook-picked'],
  required: ['channel'],
  handler({ event, conditions, fire }) {
    const { title, summary } = event.payload;
    fire('message-received', {
      channel: conditions.channel,
      author: 'Docs Bot',
      text: `${title}: ${summary}`,
    });
  },
});
