// @vitest-environment happy-dom
import { createRuntime, createTrigger } from '@triggery/core';
import { reduxDevtoolsMiddleware } from '@triggery/devtools-redux';
import { afterEach, expect, test, vi } from 'vitest';
import {
  awkwardPayload,
  awkwardPayloadAsShown,
} from '../../devtools-bridge/__tests__/awkward-payload.ts';

function setUp(options?, runtimeOptions?) {
  const [init, send, onError] = [vi.fn(), vi.fn(), vi.fn()];
  const connect = vi.fn(() => ({ init, send }));
  vi.stubGlobal('__REDUX_DEVTOOLS_EXTENSION__', { connect });
  const middleware = [reduxDevtoolsMiddleware(options)];
  const runtime = createRuntime({ middleware, onError, ...runtimeOptions });
  const greet = createTrigger(
    { id: 'greet', events: ['met'], handler: ({ event, actions }) => actions.wave(event.payload) },
    runtime,
  );
  const wave = vi.fn();
  runtime.registerAction('greet', 'wave', wave);
  const history = () => send.mock.lastCall[1].history;
  return { runtime, greet, wave, connect, init, send, onError, history };
}

const at = expect.any(Number);
const waving = { at, triggerId: 'greet', actionName: 'wave' };

afterEach(() => vi.unstubAllGlobals());

test('without the extension it has no hooks', () => {
  expect(reduxDevtoolsMiddleware()).toStrictEqual({ name: 'devtools-redux' });
});

test.each([
  [undefined, 'Triggery'],
  [{ name: 'Shop' }, 'Shop'],
])('with options %j it connects once as %s', (options, name) => {
  const { runtime, connect, init } = setUp(options);
  runtime.fireSync('met');
  expect(connect.mock.calls).toEqual([[{ name, autoPause: true }]]);
  expect(init.mock.calls).toEqual([[{ history: [] }]]);
});

test('each fire and action is sent at once, with its payload and the history so far', () => {
  const { runtime, send } = setUp();
  runtime.fireSync('met', 'Ada');
  const entries = [
    { type: 'triggery/fire:met', at, eventName: 'met', payload: 'Ada' },
    { type: 'triggery/action-start:greet.wave', ...waving, payload: 'Ada' },
    { type: 'triggery/action-end:greet.wave', ...waving },
  ];
  expect(send.mock.calls).toEqual(
    entries.map(({ type, payload }, index) => [
      { type, payload },
      { history: entries.slice(0, index + 1) },
    ]),
  );
});

test('a skip gives its reason', () => {
  const { runtime, greet, history } = setUp();
  greet.disable();
  runtime.fireSync('met');
  expect(history().at(-1)).toEqual({
    type: 'triggery/skip:greet:disabled',
    at,
    triggerId: 'greet',
    eventName: 'met',
    reason: 'disabled',
  });
});

test.each([
  [new Error('stiff arm'), 'Error: stiff arm'],
  [Object.assign(Object.create(null), { code: 7 }), '{"code":7}'],
])('an action that throws %o is logged as text', (error, payload) => {
  const { runtime, wave, history } = setUp();
  wave.mockImplementation(() => {
    throw error;
  });
  runtime.fireSync('met');
  expect(history().at(-1)).toEqual({ type: 'triggery/error:greet.wave', ...waving, payload });
});

test.each([
  ['cycle', 16],
  ['overflow', 0],
])('a cascade %s names its parent', (kind, maxCascadeDepth) => {
  const { runtime, wave, history } = setUp({}, { maxCascadeDepth });
  wave.mockImplementation(() => runtime.fireSync('met'));
  runtime.fireSync('met');
  expect(history()).toContainEqual({
    type: `triggery/cascade:${kind}`,
    at,
    triggerId: 'greet',
    eventName: 'met',
    cascadeKind: kind,
    cascadeDepth: 1,
  });
});

test.each([
  [undefined, 200],
  [2, 2],
  [0, 0],
])('a historyLimit of %s keeps the last %i entries', (historyLimit, kept) => {
  const { runtime, history } = setUp({ historyLimit });
  const payloads = Array.from({ length: 250 }, (_, index) => index);
  for (const payload of payloads) runtime.fireSync('unheard', payload);
  expect(history().map(({ payload }) => payload)).toEqual(payloads.slice(250 - kept));
});

test.each([-1, NaN])('a historyLimit of %d is refused', (historyLimit) => {
  expect(() => reduxDevtoolsMiddleware({ historyLimit })).toThrow('"historyLimit" must be');
});

test('the extension gets plain data, and the action gets the payload itself', () => {
  const { runtime, wave, send, onError } = setUp();
  const payload = awkwardPayload();
  runtime.fireSync('met', payload);
  const [fire, start] = JSON.parse(JSON.stringify(send.mock.calls.map(([action]) => action)));
  expect([fire.payload, start.payload]).toEqual([awkwardPayloadAsShown, awkwardPayloadAsShown]);
  expect(wave.mock.lastCall[0] === payload).toBe(true);
  expect(onError).not.toHaveBeenCalled();
});
