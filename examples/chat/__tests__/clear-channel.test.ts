import { expect, test, vi } from 'vitest';
import { clearChannel } from '../src/triggers/clear-channel.trigger.ts';
import { onFakeClock } from './on-fake-clock.ts';

function setUp() {
  const { chat, advance } = onFakeClock(clearChannel);
  const questions: { title: string; answer(confirmed: boolean): void }[] = [];
  const removeMessages = vi.fn();
  chat.mockAction(
    clearChannel,
    'confirm',
    ({ title }) => new Promise<boolean>((answer) => questions.push({ title, answer })),
  );
  chat.mockAction(clearChannel, 'removeMessages', removeMessages);
  return { chat, advance, questions, removeMessages };
}

test.each([
  { confirmed: true, removed: [['builds']] },
  { confirmed: false, removed: [] },
])('waits for the answer $confirmed, and obeys it', async ({ confirmed, removed }) => {
  const { chat, advance, questions, removeMessages } = setUp();

  chat.fire('clear-requested', 'builds');
  await advance(60_000);
  expect(removeMessages).not.toHaveBeenCalled();

  questions[0]!.answer(confirmed);
  await advance(0);
  expect(removeMessages.mock.calls).toEqual(removed);
});

test('asks one question at a time', async () => {
  const { chat, advance, questions } = setUp();

  chat.fire('clear-requested', 'builds');
  chat.fire('clear-requested', 'general');
  await advance(0);

  expect(questions.map(({ title }) => title)).toEqual(['Clear #builds?']);
});
