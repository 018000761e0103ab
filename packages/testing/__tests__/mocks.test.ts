import { createRuntime, createTrigger, openScope } from '@triggery/core';
import { createTestRuntime, mockAction, mockCondition } from '@triggery/testing';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { greet } from './triggers.ts';

afterEach(() => vi.restoreAllMocks());

function setUp() {
  const runtime = createTestRuntime();
  const say = vi.fn();
  runtime.mockAction(greet, 'say', say);
  return { runtime, say };
}

describe('mockCondition', () => {
  it.each([['Ada'], [0], [false], [null], [undefined], [(text) => text]])(
    'takes %s as the value',
    (value) => {
      const { runtime, say } = setUp();
      runtime.mockCondition(greet, 'user', value);
      runtime.fireSync('arrived');
      expect(say.mock.calls).toEqual([[value]]);
    },
  );

  it('reads a function with no parameters afresh in each run', () => {
    const { runtime, say } = setUp();
    let reads = 0;
    runtime.mockCondition(greet, 'user', () => ++reads);
    runtime.fireSync('arrived');
    runtime.fireSync('arrived');
    expect(say.mock.calls).toEqual([[1], [2]]);
  });

  it('ends with its token', () => {
    const { runtime, say } = setUp();
    runtime.mockCondition(greet, 'user', 'Ada').unregister();
    runtime.fireSync('arrived');
    expect(say).not.toHaveBeenCalled();
    expect(runtime.inspector.entries()).toMatchObject([
      { reason: 'missing-required-condition:user' },
    ]);
  });
});

describe('both mocks', () => {
  it('replace an earlier mock without a warning', () => {
    const warn = vi.spyOn(console, 'warn');
    const { runtime, say: earlier } = setUp();
    const later = vi.fn();
    runtime.mockAction(greet, 'say', later);
    runtime.mockCondition(greet, 'user', 'Ada');
    runtime.mockCondition(greet, 'user', 'Grace');
    runtime.fireSync('arrived');
    expect(later.mock.calls).toEqual([['Grace']]);
    expect(earlier).not.toHaveBeenCalled();
    expect(warn).not.toHaveBeenCalled();
  });

  it('bind to a scoped trigger, and answer its calls', async () => {
    const answers = [];
    const scoped = createTrigger({
      id: 'scoped',
      scope: 'pane',
      events: ['closing'],
      handler: async ({ call, conditions }) => answers.push(await call('ask', conditions.title)),
    });
    const { mockCondition, mockAction, fireAsync } = createTestRuntime();
    mockCondition(scoped, 'title', 'Draft');
    mockAction(scoped, 'ask', (title) => `Close ${title}`);
    await fireAsync('closing');
    expect(answers).toEqual(['Close Draft']);
  });

  it('reach a scope instance that they are given, and whoever else opens it', () => {
    const runtime = createTestRuntime();
    const say = vi.fn();
    const scoped = createTrigger({
      id: 'in-pane',
      scope: 'pane',
      events: ['arrived'],
      handler: ({ actions, conditions }) => actions.say?.(conditions.user),
    });
    const left = openScope(runtime, 'pane', 'left');
    mockCondition(left, scoped, 'user', 'Ada');
    mockAction(left, scoped, 'say', say);
    openScope(runtime, 'pane', 'left').fireSync('arrived');
    openScope(runtime, 'pane', 'right').fireSync('arrived');
    expect(say.mock.calls).toEqual([['Ada']]);
  });

  it('work as standalone functions, on any runtime', () => {
    const runtime = createRuntime();
    const say = vi.fn();
    mockCondition(runtime, greet, 'user', 'Ada');
    mockAction(runtime, greet, 'say', say);
    runtime.fireSync('arrived');
    expect(say.mock.calls).toEqual([['Ada']]);
  });
});
