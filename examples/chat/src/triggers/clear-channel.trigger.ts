import { createTrigger } from '@triggery/core';
import type { ChatEvents } from '../events.ts';
import type { Channel } from '../model.ts';

export interface Question {
  title: string;
  detail: string;
  confirmLabel: string;
}

/** Asks before it clears a channel. The run waits for the answer, and asks one thing at a time. */
export const clearChannel = createTrigger<{
  events: ChatEvents;
  actions: { confirm: Question; removeMessages: Channel };
  results: { confirm: boolean };
}>()({
  id: 'clear-channel',
  events: ['clear-requested'],
  concurrency: 'exhaust',
  async handler({ event, actions, call }) {
    const confirmed = await call('confirm', {
      title: `Clear #${event.payload}?`,
      detail: 'All its messages will be removed. Your draft stays.',
      confirmLabel: 'Clear channel',
    });
    if (confirmed) actions.removeMessages?.(event.payload);
  },
});
