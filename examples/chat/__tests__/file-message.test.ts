import { expect, test, vi } from 'vitest';
import type { Message } from '../src/model.ts';
import { fileMessage } from '../src/triggers/file-message.trigger.ts';
import { onFakeClock } from './on-fake-clock.ts';

test('every message is appended, and only one out of sight counts as unread', async () => {
  const { chat, advance } = onFakeClock(fileMessage);
  const appendMessage = vi.fn();
  const markUnread = vi.fn();
  chat.mockCondition(fileMessage, 'openChannels', ['general']);
  chat.mockAction(fileMessage, 'appendMessage', appendMessage);
  chat.mockAction(fileMessage, 'markUnread', markUnread);
  const inSight: Message = { channel: 'general', author: 'You', text: 'Hello' };
  const outOfSight: Message = { channel: 'deploys', author: 'Deploy Bot', text: 'Done.' };

  chat.fire('message-sent', inSight);
  chat.fire('message-received', outOfSight);
  await advance(0);

  expect(appendMessage.mock.calls).toEqual([[inSight], [outOfSight]]);
  expect(markUnread.mock.calls).toEqual([['deploys']]);
});
