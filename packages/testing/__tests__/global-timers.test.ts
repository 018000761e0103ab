import { createFakeScheduler, createTestRuntime } from '@triggery/testing';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { script } from './triggers.ts';

const real = { setTimeout, clearTimeout, setInterval, queueMicrotask, Date };
const scheduler = createFakeScheduler();
const { install, uninstall, advance, flushAll, now, pending } = scheduler;

beforeEach(install);
afterEach(() => {
  uninstall();
  vi.restoreAllMocks();
});

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

describe('installing', () => {
  it('replaces the two timeout functions and nothing else', () => {
    const replaced = Object.keys(real).filter((name) => globalThis[name] !== real[name]);
    expect(replaced).toEqual(['setTimeout', 'clearTimeout']);
  });

  it('puts the same functions back, however often either is called', () => {
    install();
    uninstall();
    uninstall();
    expect({ setTimeout, clearTimeout, setInterval, queueMicrotask, Date }).toEqual(real);
  });

  it('starts afresh after uninstall, and an old handle clears no new timer', async () => {
    const oldHandle = setTimeout(() => {}, 100);
    await advance(50);
    uninstall();
    expect([now(), pending()]).toEqual([0, 0]);
    install();
    setTimeout(() => {}, 100);
    clearTimeout(oldHandle);
    expect(pending()).toBe(1);
  });

  it('still clears a real timer set earlier', async () => {
    const callback = vi.fn();
    clearTimeout(real.setTimeout(callback, 0));
    await new Promise((resolve) => real.setTimeout(resolve, 5));
    expect(callback).not.toHaveBeenCalled();
  });

  it('gives handles that work as in Node and as numbers', () => {
    clearTimeout(
      setTimeout(() => {}, 1)
        .unref()
        .ref(),
    );
    clearTimeout(Number(setTimeout(() => {}, 1)));
    clearTimeout(undefined);
    expect(pending()).toBe(0);
  });
});

describe('advance', () => {
  it('runs timers by due time, then creation, up to the boundary, without an await', () => {
    const log = [];
    const note = (name) => log.push(`${name} at ${now()}`);
    setTimeout(note, 21, 'late');
    setTimeout(note, 20, 'first');
    setTimeout(note, 20, 'second');
    setTimeout(() => setTimeout(note, 5, 'added'), 10);
    void advance(20);
    expect(log).toEqual(['added at 15', 'first at 20', 'second at 20']);
    expect([now(), pending()]).toEqual([20, 1]);
  });

  it.each([undefined, -5, NaN])('takes a delay of %s as none', async (ms) => {
    const callback = vi.fn();
    setTimeout(callback, ms);
    await advance(0);
    expect(callback).toHaveBeenCalledOnce();
    expect(now()).toBe(0);
  });

  it('lets promise chains finish afterwards', async () => {
    const done = vi.fn();
    void sleep(10).then().then().then(done);
    await advance(10);
    expect(done).toHaveBeenCalledOnce();
  });

  it('rejects a negative time', async () => {
    await expect(advance(-1)).rejects.toThrow('ms must be >= 0');
  });

  it('logs a throwing timer and runs the rest', async () => {
    const logError = vi.spyOn(console, 'error').mockImplementation(() => {});
    const failure = new Error('broken');
    const next = vi.fn();
    setTimeout(() => {
      throw failure;
    });
    setTimeout(next);
    await advance(0);
    expect(logError).toHaveBeenCalledExactlyOnceWith(
      expect.stringMatching(/^\[triggery]/),
      failure,
    );
    expect(next).toHaveBeenCalledOnce();
  });

  it('never turns time back when a timer advances further', async () => {
    setTimeout(() => advance(100), 5);
    await advance(10);
    expect(now()).toBe(105);
  });

  it('runs any number of timers, but stops a loop in which time stands still', async () => {
    let count = 0;
    for (let timer = 0; timer < 12_000; timer++) setTimeout(() => count++);
    await advance(0);
    expect(count).toBe(12_000);

    const loop = () => setTimeout(loop);
    loop();
    await expect(advance(1)).rejects.toThrow('time could never move');
  });
});

describe('flushAll', () => {
  it('runs timers set after an await too, and ends at the last due time', async () => {
    void sleep(10).then(() => sleep(500));
    await flushAll();
    expect([now(), pending()]).toEqual([510, 0]);
  });

  it('runs 10,000 timers and no more, counting across awaits', async () => {
    const setTimers = (count) => Array.from({ length: count }, () => sleep(1));
    setTimers(10_000);
    await flushAll();

    void Promise.all(setTimers(10_000)).then(() => sleep(1));
    await expect(flushAll()).rejects.toThrow('10,000 timers');
    expect(pending()).toBe(1);
  });
});

describe('a test runtime under the installed scheduler', () => {
  it.each([
    ['debounce', (actions) => actions.debounce(100), [240]],
    ['maxWait', (actions) => actions.debounce(100, { maxWait: 150 }), [120, 240]],
    ['throttle', (actions) => actions.throttle(100), [0, 120, 240]],
    ['defer', (actions) => actions.defer(100), [0, 60, 120, 180, 240]],
  ])('follows it in %s', async (_, timed, expected) => {
    const runtime = createTestRuntime();
    const delivered = [];
    runtime.mockAction(script, 'save', (calledAt) => delivered.push(calledAt));
    while (now() <= 240) {
      runtime.fireSync('run', ({ actions }) => timed(actions).save(now()));
      await advance(60);
    }
    await flushAll();
    expect(delivered).toEqual(expected);
  });
});
