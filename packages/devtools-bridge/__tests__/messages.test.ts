// @vitest-environment happy-dom
import { createRuntime, createTrigger } from '@triggery/core';
import { installDevtoolsBridge } from '@triggery/devtools-bridge';
import { afterEach, expect, test, vi } from 'vitest';
import { awkwardPayload, awkwardPayloadAsShown } from './awkward-payload.ts';

const KEY = '__triggery_devtools__';

function setUp() {
  const runtime = createRuntime();
  createTrigger({ id: 'greet', events: ['met'], handler() {} }, runtime);
  const post = vi.spyOn(window, 'postMessage');
  return { runtime, post, messages: () => post.mock.calls.map(([message]) => message) };
}

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
  delete globalThis[KEY];
});

test("it says hello, streams records and says bye once, to the page's own origin", () => {
  const { runtime, post, messages } = setUp();
  runtime.fireSync('met', 'before');
  const stop = installDevtoolsBridge(runtime);
  const sender = { source: 'triggery-devtools', runtimeId: runtime.id };
  expect(globalThis[KEY]).toEqual({ ...sender, runtime, version: 1 });

  runtime.fireSync('met', 'during');
  const [during, before] = runtime.getInspectorBuffer();
  stop();
  stop();
  runtime.fireSync('met', 'after');

  const envelope = { ...sender, at: expect.any(Number) };
  expect(messages()).toEqual([
    { ...envelope, type: 'triggery:hello', graph: runtime.graph(), buffer: [before] },
    { ...envelope, type: 'triggery:snapshot', snapshot: during },
    { ...envelope, type: 'triggery:bye' },
  ]);
  expect(post.mock.calls.map(([, origin]) => origin)).toEqual(Array(3).fill(location.origin));
  expect(KEY in globalThis).toBe(false);
});

test('the global and the source can be named', () => {
  const { runtime, messages } = setUp();
  const stop = installDevtoolsBridge(runtime, { globalKey: 'mine', source: 'my-app' });
  expect(globalThis.mine.source).toBe('my-app');
  expect(KEY in globalThis).toBe(false);
  stop();
  expect(messages().map(({ source }) => source)).toEqual(['my-app', 'my-app']);
});

test("stopping an earlier bridge leaves a later one's global", () => {
  const stopEarlier = installDevtoolsBridge(createRuntime());
  const later = createRuntime();
  installDevtoolsBridge(later);
  stopEarlier();
  expect(globalThis[KEY].runtime).toBe(later);
});

test('a payload that cannot be cloned is posted as plain data', () => {
  const { runtime, messages } = setUp();
  runtime.fireSync('met', awkwardPayload());
  installDevtoolsBridge(runtime);
  runtime.fireSync('met', awkwardPayload());
  const [hello, { snapshot }] = structuredClone(messages());
  expect(hello.buffer[0].payload).toEqual(awkwardPayloadAsShown);
  expect(snapshot.payload).toEqual(awkwardPayloadAsShown);
});

test.each([undefined, {}])('with %j for a window it does nothing', (stub) => {
  const { runtime, post } = setUp();
  vi.stubGlobal('window', stub);
  const stop = installDevtoolsBridge(runtime);
  runtime.fireSync('met');
  expect(KEY in globalThis).toBe(false);
  stop();
  expect(post).not.toHaveBeenCalled();
});

test('a page with no origin to name still posts to itself alone', () => {
  const postMessage = vi.fn();
  vi.stubGlobal('window', { origin: 'null', postMessage });
  installDevtoolsBridge(createRuntime());
  expect(postMessage).toHaveBeenCalledExactlyOnceWith(expect.anything(), '/');
});
