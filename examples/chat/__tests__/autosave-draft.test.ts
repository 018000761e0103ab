import { expect, test } from 'vitest';
import type { Draft } from '../src/model.ts';
import { autosaveDraft } from '../src/triggers/autosave-draft.trigger.ts';
import { onFakeClock } from './on-fake-clock.ts';

function setUp() {
  const { chat, advance } = onFakeClock(autosaveDraft);
  const saved: Draft[] = [];
  const composer = chat.mockAction(autosaveDraft, 'saveDraft', (draft) => {
    saved.push(draft);
  });
  return { chat, advance, saved, composer };
}

test('each channel saves its last text after its own pause', async () => {
  const { chat, advance, saved } = setUp();

  chat.fire('draft-edited', { channel: 'general', text: 'H' });
  chat.fire('draft-edited', { channel: 'general', text: 'Hi' });
  await advance(500);
  chat.fire('draft-edited', { channel: 'deploys', text: 'Ship' });
  await advance(100);
  expect(saved).toEqual([{ channel: 'general', text: 'Hi' }]);

  await advance(500);
  expect(saved.slice(1)).toEqual([{ channel: 'deploys', text: 'Ship' }]);
});

test('typing without a pause is saved after three seconds', async () => {
  const { chat, advance, saved } = setUp();

  for (const text of ['a', 'ab', 'abc', 'abcd', 'abcde', 'abcdef']) {
    chat.fire('draft-edited', { channel: 'general', text });
    await advance(500);
  }

  expect(saved).toEqual([{ channel: 'general', text: 'abcdef' }]);
});

test('sent text is never saved as a draft', async () => {
  const { chat, advance, saved } = setUp();

  chat.fire('draft-edited', { channel: 'general', text: 'Hi' });
  chat.fire('message-sent', { channel: 'general', author: 'You', text: 'Hi' });
  await advance(600);

  expect(saved).toEqual([{ channel: 'general', text: '' }]);
});

test('a waiting draft is saved before the composer leaves', () => {
  const { chat, saved, composer } = setUp();

  chat.fire('draft-edited', { channel: 'general', text: 'Hi' });
  composer.unregister();

  expect(saved).toEqual([{ channel: 'general', text: 'Hi' }]);
});
