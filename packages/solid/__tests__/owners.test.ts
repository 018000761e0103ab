// @vitest-environment happy-dom
import { batch, createEffect, createRoot, createSignal, For, useContext, type JSX } from 'solid-js';
import { render } from 'solid-js/web';
import { expect, it, onTestFinished, vi } from 'vitest';
import { createRuntime, type Runtime } from '@triggery/core';
import * as binding from '@triggery/solid';
import { chatTrigger, isolateTests, slowChatTrigger } from 'binding-suite';
import { element } from './support/views.ts';

const { RuntimeContext, ScopeContext, TriggerRuntimeProvider, TriggerScope } = binding;
const { useAction, useEvent, useInspect, useRuntime, useScope } = binding;

isolateTests();

function mount(children: () => unknown, readRuntime?: () => Runtime) {
  const runtime = createRuntime();
  const container = document.createElement('div');
  const props = { runtime: readRuntime ?? (() => runtime), children };
  const unmount = render(() => element(TriggerRuntimeProvider, props), container);
  onTestFinished(unmount);
  return { runtime, container, unmount };
}

/** A component that only calls hooks. */
const calling = (hooks: () => unknown) => () => element(() => void hooks() as JSX.Element, {});

it('says how to provide a runtime', () => {
  createRoot((dispose) => {
    expect(() => useEvent({ id: 'bare' } as never, 'x')).toThrow(
      /No runtime.*TriggerRuntimeProvider/,
    );
    expect(useScope()).toBe('');
    dispose();
  });
});

it('keeps the ports of a detached root until it is disposed', () => {
  const [chat, show] = [chatTrigger(), vi.fn()];
  let disposeRoot = () => {};
  const { runtime, unmount } = mount(
    calling(() =>
      createRoot((dispose) => {
        disposeRoot = dispose;
        useAction(chat, 'show', show);
      }),
    ),
  );

  unmount();
  runtime.fireSync('message', 'unmounted');
  disposeRoot();
  runtime.fireSync('message', 'disposed');

  expect(show.mock.calls).toEqual([['unmounted']]);
});

it('provides in a root that renders nothing', () => {
  const [chat, show, runtime] = [chatTrigger(), vi.fn(), createRuntime()];
  const dispose = createRoot((disposeRoot) => {
    const children = calling(() => useAction(chat, 'show', show));
    element(TriggerRuntimeProvider, { runtime: () => runtime, children });
    return disposeRoot;
  });

  runtime.fireSync('message', 'alive');
  dispose();
  runtime.fireSync('message', 'disposed');

  expect(show.mock.calls).toEqual([['alive']]);
});

it('reads the runtime prop once, so it may make one in place', () => {
  const makeRuntime = vi.fn(() => createRuntime());

  mount(calling(useRuntime), makeRuntime);

  expect(makeRuntime).toHaveBeenCalledOnce();
});

it('fills the public contexts', () => {
  const found: unknown[] = [];
  const children = calling(() => found.push(useContext(RuntimeContext), useContext(ScopeContext)));

  const { runtime } = mount(() => element(TriggerScope, { id: () => 'pane', children }));

  expect(found).toEqual([runtime, 'pane']);
});

it('obeys a context that is provided directly', () => {
  const inner = createRuntime();
  let active: Runtime | undefined;
  const children = calling(() => (active = useRuntime()));

  mount(() => element(RuntimeContext.Provider, { value: () => inner, children }));

  expect(active).toBe(inner);
});

it('gives the current record on every call of useInspect, in a batch too', () => {
  const chat = chatTrigger();
  let latest!: ReturnType<typeof useInspect>;
  const { runtime } = mount(calling(() => (latest = useInspect(chat))));

  const seen = batch(() => {
    runtime.fireSync('message', 'hi');
    return latest()?.payload;
  });

  expect(seen).toBe('hi');
});

it('closes the instance of a row that leaves a list, and not of those that move', () => {
  const { trigger, abortReason } = slowChatTrigger({ scope: 'row', schedule: 'sync' });
  const [rows, setRows] = createSignal(['a', 'b', 'c']);
  const row = (name: string) =>
    element(TriggerScope, {
      id: () => 'row',
      instance: () => name,
      children: calling(() => useEvent(trigger, 'message')(name)),
    });
  mount(() => element(For, { each: rows, children: () => row }));

  setRows(['c', 'a']);

  expect(['a', 'b', 'c'].map(abortReason)).toEqual([undefined, 'scope-closed', undefined]);
});

it('tracks nothing that a run reads, on a runtime that is provided directly', () => {
  const [count, setCount] = createSignal(0);
  const handler = vi.fn(count);
  const chat = chatTrigger({ schedule: 'sync', handler });
  const inner = createRuntime();
  const children = calling(() => {
    const send = useEvent(chat, 'message');
    createEffect(() => send('hi'));
  });
  mount(() => element(RuntimeContext.Provider, { value: () => inner, children }));

  setCount(1);

  expect(handler).toHaveBeenCalledOnce();
});
