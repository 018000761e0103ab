import { createTrigger } from '@triggery/core';
import type { ChatEvents } from '../events.ts';
import type { Channel, Message, Settings } from '../model.ts';

export interface Toast extends Message {
  id: string;
}

/** A message in a channel that is out of sight gets a toast. A burst of them gets one chime. */
export const notify = createTrigger<{
  events: ChatEvents;
  conditions: { settings: Settings; openChannels: Channel[] };
  actions: { showToast: Toast; hideToast: string; playSound: void };
}>()({
  id: 'notify',
  events: ['message-received'],
  required: ['settings', 'openChannels'],
  when: ({ event, conditions }) =>
    !conditions.settings.doNotDisturb && !conditions.openChannels.includes(event.payload.channel),
  handler({ event, conditions, actions, meta }) {
    actions.showToast?.({ ...event.payload, id: meta.runId });
    actions.defer(6000).hideToast?.(meta.runId);
    if (conditions.settings.sound) actions.debounce(800).playSound?.();
  },
});
