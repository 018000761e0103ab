// @vitest-environment happy-dom
import { expect, it, vi } from 'vitest';
import { createApp, createSSRApp, h, inject, nextTick, provide, ref } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { createRuntime, type Runtime } from '@triggery/core';
import * as binding from '@triggery/vue';
import { chatTrigger, isolateTests, slowChatTrigger } from 'binding-suite';
import { calling, mount, mountApp } from './support/mount.ts';

const { provideTriggerRuntime, provideTriggerScope, RUNTIME_KEY, SCOPE_KEY } = binding;
const { TriggerRuntimePlugin, TriggerRuntimeProvider, TriggerScope } = binding;
const { useAction, useEvent, useRunning, useRuntime, useScope } = binding;

isolateTests();

it('says how to provide a runtime, inside a component or outside', () => {
  const problem = /No runtime.*TriggerRuntimeProvider.*provideTriggerRuntime/;
  const errorHandler = vi.fn();
  const app = createApp({ setup: () => void useEvent({ id: 'bare' } as never, 'x'), render() {} });
  app.config.errorHandler = errorHandler;

  mountApp(app);

  expect(errorHandler.mock.calls[0]![0].message).toMatch(problem);
  expect(useRuntime).toThrow(problem);
  expect(useScope()).toBe('');
});

it('provides only during setup', () => {
  expect(provideTriggerRuntime).toThrow("Call provideTriggerRuntime in a component's setup");
  expect(() => provideTriggerScope('pane')).toThrow('Call provideTriggerScope');
});

it("provides to the same component's later hooks, and unwraps a deep ref", () => {
  const [chat, show, runtime] = [chatTrigger({ scope: 'pane' }), vi.fn(), createRuntime()];
  let active: Runtime | undefined;
  const Root = calling(() => {
    provideTriggerRuntime(ref(runtime));
    active = useRuntime();
    provideTriggerScope('pane', 'left');
    useAction(chat, 'show', show);
  });
  mountApp(createApp(Root));

  runtime.fireSync('message', 'hi');

  expect(active).toBe(runtime);
  expect(show.mock.calls).toEqual([['hi']]);
});

it('fills the injection keys, from a scope above the provider too, and adds no element', () => {
  const runtime = createRuntime();
  const injected: unknown[] = [];
  const Child = calling(() => injected.push(inject(RUNTIME_KEY), inject(SCOPE_KEY)));
  const provided = () => h(TriggerRuntimeProvider, { runtime }, () => h(Child));

  const { container } = mountApp(createApp(() => h(TriggerScope, { id: 'pane' }, provided)));

  expect(injected).toEqual([runtime, 'pane']);
  expect(container.innerHTML).toBe('<p></p>');
});

it('obeys injection keys that are provided directly', () => {
  const inner = createRuntime();
  const found: unknown[] = [];
  const Child = calling(() => found.push(useRuntime(), useScope()));

  mount({
    setup() {
      provide(RUNTIME_KEY, inner);
      provide(SCOPE_KEY, 'pane');
      return () => h(Child);
    },
  });

  expect(found).toEqual([inner, 'pane']);
});

it('has a plugin that adopts triggers, and disposes only a runtime that it made', async () => {
  const { abortReason } = slowChatTrigger();
  const firing = (text: string) => calling(() => useRuntime().fireSync('message', text));
  const apps = [
    mountApp(createApp(firing('owned')).use(TriggerRuntimePlugin)),
    mount(firing('given')),
  ];

  for (const { unmount } of apps) unmount();
  await nextTick();

  expect(['owned', 'given'].map(abortReason)).toEqual(['runtime-disposed', undefined]);
});

it('hydrates silently, and is live afterwards', async () => {
  const { trigger } = slowChatTrigger({ scope: 'pane' });
  const Status = {
    setup() {
      const [running, send] = [useRunning(trigger), useEvent(trigger, 'message')];
      return () => h('button', { onClick: () => send('hi') }, String(running.value));
    },
  };
  const pane = () => h(TriggerScope, { id: 'pane', instance: 'left' }, () => h(Status));
  const Root = () => h(TriggerRuntimeProvider, null, pane);
  const container = document.createElement('div');
  container.innerHTML = await renderToString(createSSRApp(Root));
  const app = createSSRApp(Root);
  app.mount(container);

  container.querySelector('button')!.click();

  await vi.waitFor(() => expect(container.textContent).toBe('true'));
  app.unmount();
});
