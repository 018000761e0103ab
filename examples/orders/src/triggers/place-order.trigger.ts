import { createTrigger } from '@triggery/core';
import type { NewOrder } from '../../model.ts';

/** Posts the form. The new order comes back by the stream, as it does to every other open page. */
export const placeOrder = createTrigger<{
  events: { 'order-submitted': NewOrder };
  actions: { showProblem: string };
}>()({
  id: 'place-order',
  events: ['order-submitted'],
  concurrency: 'queue',
  async handler({ event, actions, signal }) {
    const response = await fetch('/orders', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(event.payload),
      signal,
    }).catch(() => undefined);
    if (!response) actions.showProblem?.('The server cannot be reached. Start it and try again.');
    else
      actions.showProblem?.(
        response.ok ? '' : `The server refused the order (${response.status}).`,
      );
  },
});
