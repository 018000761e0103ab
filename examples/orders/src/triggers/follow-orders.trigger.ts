import { createTrigger } from '@triggery/core';
import type { StreamEvent } from '@triggery/server/client';
import type { Order } from '../../model.ts';

/** Keeps the board as the server has it. A snapshot comes first, and again after a reconnect. */
export const followOrders = createTrigger<{
  events: { 'orders-changed': StreamEvent<Order> };
  actions: { showOrders: Order[]; putOrder: Order; removeOrder: string };
}>()({
  id: 'follow-orders',
  events: ['orders-changed'],
  handler({ event: { payload }, actions }) {
    if (payload.type === 'snapshot') actions.showOrders?.(payload.items.map(({ data }) => data));
    else if (payload.type === 'delete') actions.removeOrder?.(payload.id);
    else actions.putOrder?.(payload.data);
  },
});
