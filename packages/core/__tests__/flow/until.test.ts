import { until } from '@triggery/core/flow';
import { describe, expect, it, vi } from 'vitest';
import { boom, explode, tick } from '../harness.ts';
import { errorNamed, start } from './start.ts';

const startUntil = (test, options?) =>
  start((context, note) => until(context, test, options).then(note, note));

function createStore() {
  const listeners = new Set();
  const store = {
    value: 0,
    listeners,
    subscribe(listener) {
      this.listeners.add(listener);
      return () => listeners.delete(listener);
    },
    set(value) {
      store.value = value;
      listeners.forEach((listener) => listener());
    },
  };
  return store;
}

describe('until', () => {
  it('refuses an async test, and reports its rejection', async () => {
    const { log, errors } = startUntil(async () => explode());
    await tick();
    expect(log).toMatchObject([{ message: expect.stringContaining('a test that is not async') }]);
    expect(errors).toMatchObject([{ error: boom, source: 'handler' }]);
  });

  it('asks now, and sets nothing up if the test passes', async () => {
    const source = createStore();
    const { log } = startUntil(() => 'ready', { source, timeout: 10 });
    expect([source.listeners.size, vi.getTimerCount()]).toEqual([0, 0]);
    await tick();
    expect(log).toEqual(['ready']);
  });

  it('asks once after each event, of any name, until the first truthy result', async () => {
    const answers = [0, '', null, 'first', 'second'];
    const { log, send } = startUntil(() => answers.shift());
    send('anything', 1, 2, 3, 4, 5);
    await tick();
    expect([log, answers]).toEqual([['first'], ['second']]);
  });

  it.each(['sync', 'microtask'])('sees what a %s trigger did with the event', async (schedule) => {
    let user;
    const { add, log, send } = startUntil(() => user);
    add({ id: 'login', events: ['login'], schedule, handler: () => void (user = 'Ada') });
    send('login', 1);
    await tick();
    expect(log).toEqual(['Ada']);
  });

  it('catches a value that the store holds only for a moment', async () => {
    const source = createStore();
    const { log } = startUntil(() => source.value, { source });
    [0, 5, 0].forEach(source.set);
    await tick();
    expect([log, source.listeners.size]).toEqual([[5], 0]);
  });

  it('leaves a store that makes the test pass while it subscribes', async () => {
    let value;
    const unsubscribe = vi.fn();
    function subscribe(listener) {
      value = 'loaded';
      listener();
      return unsubscribe;
    }
    const { log } = startUntil(() => value, { source: { subscribe }, timeout: 10 });
    await tick();
    expect([log, vi.getTimerCount()]).toEqual([['loaded'], 0]);
    expect(unsubscribe).toHaveBeenCalledOnce();
  });

  it.each([
    ['a timeout', () => tick(10), errorNamed('TimeoutError')],
    ['an abort', ({ trigger }) => trigger.cancel(), errorNamed('AbortError')],
    ['a test that throws', (_, source) => source.set(1), boom],
  ])('rejects at %s, and asks no more', async (_, end, error) => {
    const source = createStore();
    const test = vi.fn(() => source.value && explode());
    const world = startUntil(test, { source, timeout: 10 });
    await end(world, source);
    test.mockClear();
    world.send('anything', 1);
    await tick();
    expect([world.log, world.errors]).toEqual([[error], []]);
    expect([source.listeners.size, vi.getTimerCount(), test.mock.calls.length]).toEqual([0, 0, 0]);
  });

  it('rejects when the store refuses to subscribe', async () => {
    const { log } = startUntil(() => false, { source: { subscribe: explode }, timeout: 10 });
    await tick();
    expect([log, vi.getTimerCount()]).toEqual([[boom], 0]);
  });

  it('reports a store that throws as it is left, and still resolves', async () => {
    const answers = [false, true];
    const source = { subscribe: () => explode };
    const { log, send, reported } = startUntil(() => answers.shift(), { source });
    send('anything', 1);
    await tick();
    expect([log, reported()]).toEqual([[true], [boom]]);
  });
});
