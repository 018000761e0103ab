import { createTrigger } from '@triggery/core';
import type { Events, Notice } from '../model.ts';

/** Every message goes to the inbox, also in quiet hours. */
export const fileNotice = createTrigger<{
  events: Events;
  actions: { addToInbox: Notice };
}>()({
  id: 'file-notice',
  events: ['received'],
  handler({ event, actions, meta }) {
    actions.addToInbox?.({ ...event.payload, id: meta.runId });
  },
});
