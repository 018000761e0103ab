import { createTrigger } from '@triggery/core';
import type { ChatEvents } from '../events.ts';
import type { Draft } from '../model.ts';

/** A draft is saved when typing pauses, and at least every three seconds while it goes on. */
export const autosaveDraft = createTrigger<{
  events: ChatEvents;
  actions: { saveDraft: Draft };
}>()({
  id: 'autosave-draft',
  scope: 'pane',
  // Sending takes the place of a waiting save, so sent text never comes back as a draft.
  events: ['draft-edited', 'message-sent'],
  // A lane per channel: typing in one never delays or drops the save of another.
  key: (event) => event.payload.channel,
  debounce: { ms: 600, maxWait: 3000 },
  flushOnLeave: true,
  handler({ event, actions }) {
    const { channel, text } = event.payload;
    actions.saveDraft?.({ channel, text: event.name === 'message-sent' ? '' : text });
  },
});
