// @vitest-environment happy-dom
import { setImmediate as nextTask } from 'node:timers/promises';
import { expect, it, vi } from 'vitest';
import { createApp, effectScope, h, KeepAlive, nextTick, ref, watch, type EffectScope } from 'vue';
import { createRuntime } from '@triggery/core';
import { TriggerRuntimePlugin, useAction, useEvent } from '@triggery/vue';
import { chatTrigger, isolateTests } from 'binding-suite';
import { calling, mount } from './support/mount.ts';

isolateTests();

function mountWithScope(detached: boolean) {
  const [chat, show, isShown] = [chatTrigger(), vi.fn(), ref(true)];
  let scope!: EffectScope;
  const Page = calling(() => {
    scope = effectScope(detached);
    scope.run(() => useAction(chat, 'show', show));
  });
  const app = mount(() => h(KeepAlive, null, [isShown.value ? h(Page) : null]));
  async function setShown(value: boolean) {
    isShown.value = value;
    await nextTick();
  }
  return { ...app, scope, show, setShown };
}

it('keeps the ports of a detached scope until it stops, whatever its component does', async () => {
  const { runtime, scope, show, setShown, unmount } = mountWithScope(true);

  await setShown(false);
  runtime.fireSync('message', 'hidden');
  unmount();
  runtime.fireSync('message', 'unmounted');
  scope.stop();
  runtime.fireSync('message', 'stopped');

  expect(show.mock.calls).toEqual([['hidden'], ['unmounted']]);
});

it('hides a nested scope with its component, and never revives a stopped one', async () => {
  const { runtime, scope, show, setShown } = mountWithScope(false);

  await setShown(false);
  runtime.fireSync('message', 'hidden');
  await setShown(true);
  runtime.fireSync('message', 'shown');
  scope.stop();
  await setShown(false);
  await setShown(true);
  runtime.fireSync('message', 'stopped');

  expect(show.mock.calls).toEqual([['shown']]);
});

it("works outside components, in the app's context", () => {
  const [chat, show, runtime] = [chatTrigger(), vi.fn(), createRuntime()];
  const app = createApp({}).use(TriggerRuntimePlugin, { runtime });
  const scope = effectScope(true);

  app.runWithContext(() => scope.run(() => useAction(chat, 'show', show)));
  runtime.fireSync('message', 'running');
  scope.stop();
  runtime.fireSync('message', 'stopped');

  expect(show.mock.calls).toEqual([['running']]);
});

it('keeps no payload alive in the scope that fired it', async () => {
  let payload!: WeakRef<object>;
  mount(
    calling(() => {
      const send = useEvent(chatTrigger({ handler() {} }), 'message') as (value: unknown) => void;
      payload = new WeakRef({});
      send(payload.deref());
    }),
    createRuntime({ inspector: false }),
  );

  await nextTask();
  gc!();

  expect(payload.deref()).toBeUndefined();
});

it('does not tie a watcher that a run starts to the component that fired', () => {
  const [count, onChange] = [ref(0), vi.fn()];
  const chat = chatTrigger({
    schedule: 'sync',
    handler: () => watch(count, onChange, { flush: 'sync' }),
  });
  const { unmount } = mount(calling(() => useEvent(chat, 'message')('hi')));

  unmount();
  count.value++;

  expect(onChange).toHaveBeenCalledOnce();
});
