import { createTrigger } from '@triggery/core';
import type { AdminEvents } from '../../contracts.ts';

/** Also hears the request that loaded this feature. */
export const openReport = createTrigger<{
  events: AdminEvents;
  actions: { show: string };
}>()({
  id: 'open-report',
  events: ['report-requested'],
  handler({ event, actions }) {
    actions.show?.(event.payload.customer);
  },
});
