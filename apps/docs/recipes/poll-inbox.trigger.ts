// poll-inbox.trigger.ts
import { createTrigger } from '@triggery/core';

const interval = 5000;
const longestPause = 60_000;

async function requestUnread(signal: AbortSignal): Promise<number> {
  const response = await fetch('/unread', {
    signal: AbortSignal.any([signal, AbortSignal.timeout(10_000)]),
  });
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return response.json();
}

export const pollInbox = createTrigger<{
  events: { 'logged-in': void; 'logged-out': void };
  actions: { showUnread: number; showOffline: unknown };
}>()({
  id: 'poll-inbox',
  events: ['logged-in'],
  cancelOn: ['logged-out'],
  async handler({ actions, sleep, signal }) {
    let pause = interval;
    while (!signal.aborted) {
      try {
        const unread = await requestUnread(signal);
        actions.showUnread?.(unread);
        pause = interval;
      } catch (error) {
        if (signal.aborted) return;
        actions.showOffline?.(error);
        pause = Math.min(pause * 2, longestPause);
      }
      await sleep(pause);
    }
  },
});
