// @vitest-environment happy-dom
import { expect, it } from 'vitest';
import { h, KeepAlive, nextTick, onActivated, ref, type Component } from 'vue';
import type { Trigger } from '@triggery/core';
import { provideTriggerScope, useAction, useCondition, useEvent } from '@triggery/vue';
import { chatTrigger, isolateTests, type Chat } from 'binding-suite';
import { calling, mount } from './support/mount.ts';

isolateTests();

function page(chat: Trigger<Chat>, name: string, shown: string[]) {
  return calling(() => {
    useCondition(chat, 'user', () => name);
    useAction(chat, 'show', (text) => void shown.push(`${text} on ${name}`));
  });
}

function mountPages(pages: Component[]) {
  const current = ref(0);
  const app = mount(() => h(KeepAlive, null, [h(pages[current.value]!)]));
  async function open(index: number) {
    current.value = index;
    await nextTick();
    await app.runtime.settled();
  }
  return { ...app, open };
}

it('lets only the shown one of two pages act, with no warning about their conditions', async () => {
  const [chat, shown] = [chatTrigger(), [] as string[]];
  const { runtime, open } = mountPages([page(chat, 'inbox', shown), page(chat, 'sent', shown)]);

  for (const index of [0, 1, 0, 1]) {
    await open(index);
    runtime.fireSync('message', 'hi');
  }

  const round = ['inbox: hi on inbox', 'sent: hi on sent'];
  expect(shown).toEqual([...round, ...round]);
});

it('registers a component that mounts in a hidden page only once that is shown', async () => {
  const [chat, shown, isLoaded] = [chatTrigger(), [] as string[], ref(false)];
  const Late = page(chat, 'late', shown);
  const { runtime, open } = mountPages([
    { render: () => isLoaded.value && h(Late) },
    calling(() => {}),
  ]);
  await open(1);

  isLoaded.value = true;
  await nextTick();
  runtime.fireSync('message', 'hidden');
  await open(0);
  runtime.fireSync('message', 'shown');

  expect(shown).toEqual(['late: shown on late']);
});

it('keeps the hidden page of an inner KeepAlive away when the outer page returns', async () => {
  const [chat, shown, tab] = [chatTrigger(), [] as string[], ref(0)];
  const tabs = [page(chat, 'first', shown), page(chat, 'second', shown)];
  const Tabs = { render: () => h(KeepAlive, null, [h(tabs[tab.value]!)]) };
  const { runtime, open } = mountPages([Tabs, calling(() => {})]);
  tab.value = 1;
  await nextTick();

  await open(1);
  runtime.fireSync('message', 'hidden');
  await open(0);
  runtime.fireSync('message', 'shown');

  expect(shown).toEqual(['second: shown on second']);
});

it('delivers an event fired on activation to the nested instances that reopen', async () => {
  const [chat, shown] = [chatTrigger({ scope: 'row' }), [] as string[]];
  const Row = calling(() => {
    provideTriggerScope('row', 1);
    useAction(chat, 'show', (text) => void shown.push(text));
    const send = useEvent(chat, 'message');
    onActivated(() => send('activated'));
  });
  const Pane = {
    setup() {
      provideTriggerScope('pane', 'left');
      return () => h(Row);
    },
  };
  const { open } = mountPages([Pane, calling(() => {})]);

  for (const index of [0, 1, 0]) await open(index);

  expect(shown).toEqual(['activated', 'activated']);
});
