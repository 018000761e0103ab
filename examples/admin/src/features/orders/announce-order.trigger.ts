import { createTrigger } from '@triggery/core';
import type { AdminEvents } from '../../contracts.ts';
import { formatMoney } from '../../money.ts';

/** Tells the user of a new order, unless it is a small one. */
export const announceOrder = createTrigger<{
  events: AdminEvents;
  conditions: { minimum: number };
  actions: { toast: string };
}>()({
  id: 'announce-order',
  events: ['order-placed'],
  required: ['minimum'],
  handler({ event, conditions, actions }) {
    const { customer, total } = event.payload;
    if (total >= conditions.minimum)
      actions.toast?.(`${customer} ordered for ${formatMoney(total)}`);
  },
});
