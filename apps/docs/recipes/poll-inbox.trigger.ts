// poll-inbox.trigger.ts
import { createTrigger } from '@triggery/core';
import { race } from '@triggery/core/flow';

const interval = 5000;
const longestPause = 60_000;

async function requestUnread(signal: AbortSignal): Promise<number> {
  const response = await fetch('/unread', { signal });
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
  async handler(ctx) {
    const { actions, sleep, signal } = ctx;
    let pause = interval;
    while (!signal.aborted) {
      try {
        const outcome = await race(ctx, {
          answered: (task) => requestUnread(task.signal),
          late: (task) => task.sleep(10_000),
        });
        if (outcome.name === 'late') throw new Error('No answer in 10 s');
        actions.showUnread?.(outcome.value);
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
