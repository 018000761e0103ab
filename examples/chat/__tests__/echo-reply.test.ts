import { expect, test } from 'vitest';
import { echoReply } from '../src/triggers/echo-reply.trigger.ts';
import { onFakeClock } from './on-fake-clock.ts';

test('replies wait their turn within a channel, but not for another channel', async () => {
  const { chat, advance } = onFakeClock(echoReply);
  const replies: string[] = [];
  chat.on('message-received', ({ channel, text }) => replies.push(`#${channel} ${text}`));

  chat.fire('message-sent', { channel: 'general', author: 'You', text: 'one' });
  chat.fire('message-sent', { channel: 'general', author: 'You', text: 'two' });
  chat.fire('message-sent', { channel: 'builds', author: 'You', text: 'three' });

  await advance(1200);
  expect(replies).toEqual(['#general You said “one”', '#builds You said “three”']);

  await advance(1200);
  expect(replies.slice(2)).toEqual(['#general You said “two”']);
});
