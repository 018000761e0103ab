import { createTrigger } from '@triggery/core';
import type { ChatEvents } from '../events.ts';
import type { Channel } from '../model.ts';

/** A submitted draft becomes a message, unless it is blank. */
export const sendMessage = createTrigger<{
  events: ChatEvents;
  actions: { clearDraft: Channel };
}>()({
  id: 'send-message',
  scope: 'pane',
  events: ['draft-submitted'],
  when: ({ event }) => event.payload.text.trim() !== '',
  handler({ event, actions, fire }) {
    const { channel, text } = event.payload;
    actions.clearDraft?.(channel);
    fire('message-sent', { channel, author: 'You', text: text.trim() });
  },
});
