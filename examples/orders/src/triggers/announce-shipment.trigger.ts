import { createTrigger } from '@triggery/core';
import type { StreamEvent } from '@triggery/server/client';
import type { Order } from '../../model.ts';

/** An order that ships gets a toast. Those in a snapshot shipped earlier, and get none. */
export const announceShipment = createTrigger<{
  events: { 'orders-changed': StreamEvent<Order> };
  actions: { showToast: string; hideToast: void };
}>()({
  id: 'announce-shipment',
  events: ['orders-changed'],
  handler({ event: { payload }, actions }) {
    if (payload.type !== 'update' || !payload.data.shipped) return;
    actions.showToast?.(`${payload.data.quantity} × ${payload.data.product} has shipped.`);
    actions.debounce(4000).hideToast?.();
  },
});
