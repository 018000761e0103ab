import { createTestRuntime, fakeScheduler } from '@triggery/testing';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { chime, script } from './triggers.ts';

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

function start(handler) {
  const scheduler = fakeScheduler({ triggers: [script] });
  scheduler.runtime.fire('run', handler);
  return scheduler;
}

function startSleepingTwice() {
  const done = vi.fn();
  const scheduler = start(async ({ sleep }) => {
    await sleep(10);
    await sleep(10);
    done();
  });
  return { ...scheduler, done };
}

describe('fakeScheduler', () => {
  it('runs queued fires before time moves', async () => {
    const { runtime, advance } = fakeScheduler();
    const testRuntime = createTestRuntime({ triggers: [chime], runtime });
    const play = vi.fn();
    testRuntime.mockAction(chime, 'play', play);
    for (const message of [1, 2, 3]) testRuntime.fire('message', message);
    await advance(800);
    expect(play.mock.calls).toEqual([[3]]);
  });

  it('patches no global, and shares no time with another', async () => {
    const realSetTimeout = setTimeout;
    const [first, second] = [startSleepingTwice(), startSleepingTwice()];
    await first.advance(20);
    expect(setTimeout).toBe(realSetTimeout);
    expect([first.now(), first.pending()]).toEqual([20, 0]);
    expect([second.now(), second.pending()]).toEqual([0, 1]);
  });

  it.each([
    ['on real timers', () => {}],
    ["under the test runner's fake timers", () => vi.useFakeTimers()],
    ['where there is no MessageChannel', () => vi.stubGlobal('MessageChannel', undefined)],
  ])('lets a handler go on after each timer, %s', async (_, prepare) => {
    prepare();
    const { advance, done } = startSleepingTwice();
    await advance(20);
    expect(done).toHaveBeenCalledOnce();
  });

  it('waits for a promise chain of any length', async () => {
    const { advance, pending } = start(async ({ sleep }) => {
      for (let link = 0; link < 20_000; link++) await undefined;
      await sleep(5);
    });
    await advance(0);
    expect(pending()).toBe(1);
  });

  it('adds up moves that overlap', async () => {
    const { advance, now, done } = startSleepingTwice();
    await Promise.all([advance(15), advance(15)]);
    expect(now()).toBe(30);
    expect(done).toHaveBeenCalledOnce();
  });

  it.each([-1, NaN, Infinity, undefined])('refuses to advance by %s, and goes on', async (ms) => {
    const { advance, now } = fakeScheduler();
    await expect(advance(ms)).rejects.toThrow('ms must be >= 0');
    await advance(5);
    expect(now()).toBe(5);
  });

  it('flushes to the last due time', async () => {
    const { flushAll, now, done } = startSleepingTwice();
    await flushAll();
    expect(now()).toBe(20);
    expect(done).toHaveBeenCalledOnce();
  });

  it('stops flushing an endless poll', async () => {
    const { flushAll, now } = start(async ({ sleep }) => {
      for (;;) await sleep(1);
    });
    await expect(flushAll()).rejects.toThrow('flushAll() stopped after 10,000 timers');
    expect(now()).toBe(10_000);
  });
});
