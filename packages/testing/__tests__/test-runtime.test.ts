import { createRuntime, createTrigger, openScope } from '@triggery/core';
import { createTestRuntime } from '@triggery/testing';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { chime, greet, script } from './triggers.ts';

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

describe('createTestRuntime', () => {
  it('is accepted wherever a runtime is', () => {
    const runtime = createTestRuntime();
    const handler = vi.fn();
    createTrigger({ id: 'row', scope: 'table', events: ['edited'], handler }, runtime);
    openScope(runtime, 'table', 'first').fireSync('edited');
    expect(handler).toHaveBeenCalledOnce();
  });

  it('has run a synchronous handler after `await fire()`', async () => {
    const runtime = createTestRuntime({ triggers: [script] });
    const handler = vi.fn();
    await runtime.fire('run', handler);
    expect(handler).toHaveBeenCalledOnce();
  });

  it('shares no mocks or history between runtimes of one trigger', () => {
    const first = createTestRuntime({ triggers: [greet] });
    const second = createTestRuntime({ triggers: [greet] });
    first.mockCondition(greet, 'user', 'Ada');
    first.fireSync('arrived');
    second.fireSync('arrived');
    expect(first.inspector.entries()).toMatchObject([{ status: 'fired' }]);
    expect(second.inspector.entries()).toMatchObject([{ status: 'skipped' }]);
  });

  it('gives identical entries for the same fires', () => {
    const [first, second] = [1, 2].map(() => {
      const runtime = createTestRuntime({ triggers: [greet] });
      runtime.fireSync('arrived');
      runtime.mockCondition(greet, 'user', 'Ada');
      runtime.fireSync('arrived');
      return runtime.inspector.entries();
    });
    expect(first).toHaveLength(2);
    expect(second).toEqual(first);
  });

  it('passes runtime options on, a clock included', () => {
    const clock = { now: () => 42, setTimeout, clearTimeout };
    const runtime = createTestRuntime({ triggers: [greet], clock });
    runtime.fireSync('arrived');
    expect(runtime.getInspectorBuffer()).toMatchObject([{ startedAt: 42 }]);
    expect(createTestRuntime({ inspector: false }).inspectorEnabled).toBe(false);
  });

  it("keeps time by the test runner's fake timers", async () => {
    const runtime = createTestRuntime();
    const play = vi.fn();
    runtime.mockAction(chime, 'play', play);
    vi.useFakeTimers();
    runtime.fire('message', 1);
    runtime.fire('message', 2);
    await runtime.flushMicrotasks();
    vi.advanceTimersByTime(799);
    expect(play).not.toHaveBeenCalled();
    vi.advanceTimersByTime(1);
    expect(play.mock.calls).toEqual([[2]]);
  });
});

describe('building on a runtime', () => {
  it('adds triggers and middleware to it', () => {
    const warn = vi.spyOn(console, 'warn');
    const runtime = createRuntime();
    const onSkip = vi.fn();
    const middleware = [{ name: 'spy', onSkip }];
    const built = createTestRuntime({ runtime, triggers: [greet], middleware, clock: undefined });
    runtime.fireSync('arrived');
    expect(built.id).toBe(runtime.id);
    expect(onSkip).toHaveBeenCalledOnce();
    expect(warn).not.toHaveBeenCalled();
  });

  it('names the options that come too late', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    createTestRuntime({ runtime: createRuntime(), maxCascadeDepth: 2, onError() {} });
    expect(warn).toHaveBeenCalledExactlyOnceWith(
      expect.stringContaining('cannot set "maxCascadeDepth", "onError"'),
    );
  });
});

describe('flushMicrotasks', () => {
  it('runs queued fires, their awaits and the fires they make', async () => {
    const runtime = createTestRuntime({ triggers: [script] });
    const say = vi.fn();
    runtime.mockCondition(greet, 'user', 'Ada');
    runtime.mockAction(greet, 'say', say);
    runtime.fire('run', async ({ fire }) => {
      for (let step = 0; step < 50; step++) await Promise.resolve();
      fire('arrived');
    });
    await runtime.flushMicrotasks();
    expect(say).toHaveBeenCalledOnce();
  });

  it('leaves even an overdue timer alone', async () => {
    const callback = vi.fn();
    const timer = setTimeout(callback, 0);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    await createTestRuntime().flushMicrotasks();
    clearTimeout(timer);
    expect(callback).not.toHaveBeenCalled();
  });
});
