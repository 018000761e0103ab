import { createTrigger } from '@triggery/core';
import type { ChatEvents } from '../events.ts';
import type { Channel, Message } from '../model.ts';

/** Every message joins its channel, and counts as unread if that channel is out of sight. */
export const fileMessage = createTrigger<{
  events: ChatEvents;
  conditions: { openChannels: Channel[] };
  actions: { appendMessage: Message; markUnread: Channel };
}>()({
  id: 'file-message',
  events: ['message-sent', 'message-received'],
  required: ['openChannels'],
  handler({ event, conditions, actions }) {
    const { channel } = event.payload;
    actions.appendMessage?.(event.payload);
    if (!conditions.openChannels.includes(channel)) actions.markUnread?.(channel);
  },
});
