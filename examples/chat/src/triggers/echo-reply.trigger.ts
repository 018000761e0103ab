import { createTrigger } from '@triggery/core';
import type { ChatEvents } from '../events.ts';

/** Echo Bot answers each message after a pause: in order within a channel, channels side by side. */
export const echoReply = createTrigger<{ events: ChatEvents }>()({
  id: 'echo-reply',
  events: ['message-sent'],
  key: (event) => event.payload.channel,
  concurrency: 'queue',
  async handler({ event, sleep, fire }) {
    const { channel, text } = event.payload;
    await sleep(1200);
    fire('message-received', { channel, author: 'Echo Bot', text: `You said “${text}”` });
  },
});
