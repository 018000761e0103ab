import { expect, test, vi } from 'vitest';
import type { Message, Settings } from '../src/model.ts';
import { notify } from '../src/triggers/notify.trigger.ts';
import { onFakeClock } from './on-fake-clock.ts';

const alert: Message = { channel: 'alerts', author: 'Uptime Monitor', text: 'Disk is full.' };

function setUp(settings: Partial<Settings> = {}) {
  const { chat, ...clock } = onFakeClock(notify);
  const actions = { showToast: vi.fn(), hideToast: vi.fn(), playSound: vi.fn() };
  chat.mockCondition(notify, 'settings', { sound: true, doNotDisturb: false, ...settings });
  chat.mockCondition(notify, 'openChannels', ['general']);
  chat.mockAction(notify, 'showToast', actions.showToast);
  chat.mockAction(notify, 'hideToast', actions.hideToast);
  chat.mockAction(notify, 'playSound', actions.playSound);
  return { chat, ...clock, ...actions };
}

test('a burst gives a toast for each message and one sound at its end', async () => {
  const { chat, advance, showToast, playSound } = setUp();

  for (let sent = 0; sent < 3; sent++) {
    chat.fire('message-received', alert);
    await advance(799);
  }
  expect(showToast).toHaveBeenCalledTimes(3);
  expect(playSound).not.toHaveBeenCalled();

  await advance(1);
  expect(playSound).toHaveBeenCalledOnce();
});

test('each toast leaves six seconds after it came', async () => {
  const { chat, advance, showToast, hideToast } = setUp();

  chat.fire('message-received', alert);
  await advance(1000);
  chat.fire('message-received', alert);
  await advance(5000);
  const [first, second] = showToast.mock.calls.map(([toast]) => toast.id);
  expect(second).not.toBe(first);
  expect(hideToast.mock.calls).toEqual([[first]]);

  await advance(1000);
  expect(hideToast.mock.calls).toEqual([[first], [second]]);
});

test('with sound off there is only the toast', async () => {
  const { chat, advance, showToast, playSound } = setUp({ sound: false });

  chat.fire('message-received', alert);
  await advance(800);

  expect(showToast).toHaveBeenCalledExactlyOnceWith(expect.objectContaining(alert));
  expect(playSound).not.toHaveBeenCalled();
});

test.each([
  ['in an open channel', {}, 'general'],
  ['under do not disturb', { doNotDisturb: true }, 'alerts'],
] as const)('a message %s is skipped', async (_case, settings, channel) => {
  const { chat, advance, outcomes } = setUp(settings);

  chat.fire('message-received', { ...alert, channel });
  await advance(0);

  expect(outcomes()).toEqual(['when']);
});
