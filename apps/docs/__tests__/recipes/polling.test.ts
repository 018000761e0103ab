import { expect, test } from 'vitest';
import { pollInbox } from '../../recipes/poll-inbox.trigger.ts';
import { createStage } from './stage.ts';

async function logIn(options?) {
  const stage = createStage([pollInbox], options);
  const shown = stage.record(pollInbox, 'showUnread');
  const offline = stage.record(pollInbox, 'showOffline');
  await stage.fire('logged-in');
  return { ...stage, shown, offline };
}

test('pauses after each answer, so requests never overlap', async () => {
  const { advance, requests, shown } = await logIn();
  await advance(8000);
  await requests[0].answer(200, 3);
  await advance(5000);
  expect(requests.map(({ at }) => at)).toEqual([0, 13_000]);
  expect(shown).toEqual([3]);
});

test('backs off to a minute, and recovers after a success', async () => {
  const { advance, requests, offline } = await logIn();
  for (const status of [500, 500, 500, 500, 500, 200]) {
    const count = requests.length;
    await requests.at(-1).answer(status, 1);
    while (requests.length === count) await advance(1000);
  }
  const pauses = requests.slice(1).map(({ at }, index) => (at - requests[index].at) / 1000);
  expect(pauses).toEqual([10, 20, 40, 60, 60, 5]);
  expect(offline).toHaveLength(5);
});

test('goes on after a request times out', async () => {
  const { advance, requests, offline } = await logIn();
  await advance(20_000);
  expect(offline).toMatchObject([{ message: 'No answer in 10 s' }]);
  expect(requests).toHaveLength(2);
});

test('a logout during a pause leaves no timer', async () => {
  const { fire, requests, pending, errors } = await logIn();
  await requests[0].answer(200, 3);
  await fire('logged-out');
  expect(pending()).toBe(0);
  expect(errors).toEqual([]);
});

test.each([false, true])(
  'a logout during a request shows nothing (its answer still arrives: %s)',
  async (ignoreAborts) => {
    const { fire, requests, pending, shown, offline, errors } = await logIn({ ignoreAborts });
    await fire('logged-out');
    await requests[0].answer(200, 3);
    expect(requests[0].signal.aborted).toBe(true);
    expect([shown, offline, errors]).toEqual([[], [], []]);
    expect(pending()).toBe(0);
  },
);

test.each([[['logged-in']], [['logged-out', 'logged-in']]])(
  '%j in one tick leaves one loop',
  async (events) => {
    const { runtime, advance, requests, shown, pending } = await logIn({ ignoreAborts: true });
    for (const event of events) runtime.fire(event);
    await advance(0);
    await requests[1].answer(200, 2);
    await requests[0].answer(200, 1);
    expect(shown).toEqual([2]);
    expect(pending()).toBe(1);
  },
);
