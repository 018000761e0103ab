// report.trigger.ts
import { createTrigger } from '@triggery/core';

export const report = createTrigger<{
  events: { opened: string; closed: void };
  actions: { setLoading: boolean; show: string };
}>()({
  id: 'report',
  events: ['opened'],
  cancelOn: ['closed'],
  timeout: 5000,
  async handler({ event, actions, signal, onAbort }) {
    actions.setLoading?.(true);
    onAbort(() => actions.setLoading?.(false));
    const text = await fetch(event.payload, { signal })
      .then((response) => response.text())
      .catch(() => 'The report could not be loaded.');
    if (signal.aborted) return;
    actions.show?.(text);
    actions.setLoading?.(false);
  },
});
