import { expect, test, vi } from 'vitest';
import { incidentDrill } from '../src/triggers/incident-drill.trigger.ts';
import { onFakeClock } from './on-fake-clock.ts';

test('plays its messages one by one, and ignores a request while it plays', async () => {
  const { chat, advance, outcomes } = onFakeClock(incidentDrill);
  const received = vi.fn();
  chat.on('message-received', received);

  chat.fire('drill-requested');
  await advance(500);
  expect(received).toHaveBeenCalledTimes(2);

  chat.fire('drill-requested');
  await advance(5000);
  expect(received).toHaveBeenCalledTimes(4);
  expect(outcomes()).toEqual(['concurrency-exhaust', 'fired']);
});
