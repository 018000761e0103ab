import { expect, test, vi } from 'vitest';
import { shareRunbook } from '../src/triggers/share-runbook.trigger.ts';
import { onFakeClock } from './on-fake-clock.ts';

test("a picked runbook is posted in the pane's channel", async () => {
  const { chat, advance } = onFakeClock(shareRunbook);
  const received = vi.fn();
  chat.mockCondition(shareRunbook, 'channel', 'builds');
  chat.on('message-received', received);

  chat.fire('runbook-picked', { title: 'Free disk space', summary: 'Prune images.' });
  await advance(0);

  expect(received.mock.calls).toEqual([
    [{ channel: 'builds', author: 'Docs Bot', text: 'Free disk space: Prune images.' }],
  ]);
});
