import { createRuntime, createTrigger } from '@triggery/core';
import { reduxDevtoolsMiddleware } from '@triggery/devtools-redux';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => vi.unstubAllGlobals());

/** A stand-in for the extension's page script, which posts JSON unless `autoPause` has paused it. */
function setUp(options?) {
  const posted = [];
  const listeners = [];
  function connect({ autoPause }) {
    let isPaused = autoPause;
    listeners.push(({ type }) => {
      if (type === 'START' || type === 'STOP') isPaused = autoPause && type === 'STOP';
    });
    return {
      init() {},
      subscribe: (listener) => listeners.push(listener),
      send: (action, state) => isPaused || posted.push(JSON.stringify({ action, state })),
    };
  }
  vi.stubGlobal('__REDUX_DEVTOOLS_EXTENSION__', { connect });
  const runtime = createRuntime({ middleware: [reduxDevtoolsMiddleware(options)] });
  createTrigger(
    { id: 'greet', events: ['met'], handler: ({ event, actions }) => actions.wave(event.payload) },
    runtime,
  );
  runtime.registerAction('greet', 'wave', () => {});
  return {
    fire: runtime.fireSync,
    tell: (type) => listeners.forEach((listener) => listener({ type })),
    take: () => posted.splice(0).map((text) => ({ ...JSON.parse(text), size: text.length })),
  };
}

const payloadsOf = (items) => items.map(({ payload }) => payload);
const actionsOf = (messages) => payloadsOf(messages.map(({ action }) => action));
const sizeOf = (messages) => messages.reduce((sum, { size }) => sum + size, 0);
const kilobyte = (label) => `${label}`.padEnd(1_000, '.');

test('nothing is posted while the panel is closed, and what it missed comes once', () => {
  const { fire, tell, take } = setUp({ historyLimit: 3 });
  for (const payload of [1, 2, 3, 4]) fire('tick', payload);
  tell('DISPATCH');
  expect(take()).toEqual([]);

  tell('START');
  tell('START');
  fire('tick', 5);
  const messages = take();
  expect(actionsOf(messages)).toEqual([2, 3, 4, 5]);
  expect(messages.map(({ state }) => payloadsOf(state.history))).toEqual([
    [2],
    [3],
    [2, 3, 4],
    [3, 4, 5],
  ]);

  tell('STOP');
  fire('tick', 6);
  expect(take()).toEqual([]);
  tell('START');
  expect(actionsOf(take())).toEqual([6]);
});

test('with a full history, a fire of 1 KB and its action cost under 100 KB', () => {
  const { fire, tell, take } = setUp();
  for (let count = 0; count < 100; count++) fire('met', kilobyte(count));
  tell('START');
  expect(sizeOf(take())).toBeLessThan(400_000);
  fire('met', kilobyte('last'));
  const messages = take();
  expect(sizeOf(messages)).toBeLessThan(100_000);
  expect(actionsOf(messages)).toEqual([kilobyte('last'), kilobyte('last'), undefined]);
  expect(messages.at(-1).state.history).toHaveLength(200);
});

test.each([200, 10, 1])('with a limit of %i, only the oldest entries lose payloads', (limit) => {
  const { fire, tell, take } = setUp({ historyLimit: limit });
  tell('START');
  const payloads = Array.from({ length: 30 }, (_, count) => kilobyte(count));
  for (const payload of payloads) fire('tick', payload);
  const expected = payloads.map((payload, count) => (count < 22 ? undefined : payload));
  expect(payloadsOf(take().at(-1).state.history)).toEqual(expected.slice(-limit));
});
