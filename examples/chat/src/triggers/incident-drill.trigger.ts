import { createTrigger } from '@triggery/core';
import type { ChatEvents } from '../events.ts';
import type { Message } from '../model.ts';

const script: Message[] = [
  { channel: 'alerts', author: 'Uptime Monitor', text: 'Checkout is answering slowly.' },
  { channel: 'deploys', author: 'Deploy Bot', text: 'Rolling web back to 2.13.2.' },
  { channel: 'builds', author: 'CI Runner', text: 'Smoke tests passed on 2.13.2.' },
  { channel: 'alerts', author: 'Uptime Monitor', text: 'Checkout has recovered.' },
];

/** Plays a burst of bot messages. Asking again while one is playing does nothing. */
export const incidentDrill = createTrigger<{ events: ChatEvents }>()({
  id: 'incident-drill',
  events: ['drill-requested'],
  concurrency: 'exhaust',
  async handler({ fire, sleep }) {
    for (const message of script) {
      await sleep(250);
      fire('message-received', message);
    }
  },
});
