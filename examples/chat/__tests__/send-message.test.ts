import { expect, test, vi } from 'vitest';
import { sendMessage } from '../src/triggers/send-message.trigger.ts';
import { onFakeClock } from './on-fake-clock.ts';

async function submit(text: string) {
  const { chat, advance } = onFakeClock(sendMessage);
  const clearDraft = vi.fn();
  const sent = vi.fn();
  chat.mockAction(sendMessage, 'clearDraft', clearDraft);
  chat.on('message-sent', sent);

  chat.fire('draft-submitted', { channel: 'general', text });
  await advance(0);
  return { clearDraft, sent };
}

test('a draft is sent trimmed, and cleared', async () => {
  const { clearDraft, sent } = await submit('  Hello ');

  expect(sent.mock.calls).toEqual([[{ channel: 'general', author: 'You', text: 'Hello' }]]);
  expect(clearDraft.mock.calls).toEqual([['general']]);
});

test('a blank draft is left alone', async () => {
  const { clearDraft, sent } = await submit('   ');

  expect(sent).not.toHaveBeenCalled();
  expect(clearDraft).not.toHaveBeenCalled();
});
