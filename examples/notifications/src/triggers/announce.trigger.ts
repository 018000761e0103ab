import { createTrigger } from '@triggery/core';
import type { Events, Message, Notice } from '../model.ts';

const TOAST_MS = 4000;

function summaryOf(unread: number): Message {
  return { kind: 'summary', title: 'Welcome back', detail: `${unread} unread in your inbox` };
}

/** A message gets a toast, unless do-not-disturb is on. When that ends, one toast sums up. */
export const announce = createTrigger<{
  events: Events;
  conditions: { quiet: boolean; unread: number };
  actions: { showToast: Notice; hideToast: string };
}>()({
  id: 'announce',
  events: ['received', 'quiet-changed'],
  required: ['quiet', 'unread'],
  when: ({ event, conditions }) =>
    !conditions.quiet && (event.name === 'received' || conditions.unread > 0),
  handler({ event, conditions, actions, meta }) {
    const message = event.name === 'received' ? event.payload : summaryOf(conditions.unread);
    actions.showToast?.({ ...message, id: meta.runId });
    actions.defer(TOAST_MS).hideToast?.(meta.runId);
  },
});
