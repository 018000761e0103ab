import { createTrigger } from '@triggery/core';
import type { StreamEvent } from '@triggery/server/client';
import type { Audit } from '../../model.ts';

/** The stream holds one item, which each tick of the server's schedule replaces. */
export const followAudit = createTrigger<{
  events: { 'audit-changed': StreamEvent<Audit> };
  actions: { showAudit: Audit };
}>()({
  id: 'follow-audit',
  events: ['audit-changed'],
  handler({ event: { payload }, actions }) {
    const latest = payload.type === 'snapshot' ? payload.items[0] : payload;
    if (latest) actions.showAudit?.(latest.data);
  },
});
