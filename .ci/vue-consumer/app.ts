// A Vue app on a Zustand store, in a project that has no React.
import { createRuntime, createTrigger } from '@triggery/core';
import { TriggerRuntimePlugin, useAction, useCondition, useSourceEvent } from '@triggery/vue';
import { fromStore } from '@triggery/zustand/source';
import { createApp, defineComponent, h, nextTick, ref } from 'vue';
import { createStore } from 'zustand/vanilla';

const announce = createTrigger<{
  events: { 'unread-changed': number };
  conditions: { user: string };
  actions: { show: string };
}>()({
  id: 'announce',
  events: ['unread-changed'],
  required: ['user'],
  handler: ({ event, conditions, actions }) =>
    actions.show?.(`${conditions.user} has ${event.payload}`),
});

const store = createStore(() => ({ user: 'guest', unread: 0 }));
const user = fromStore(store, (state) => state.user);
const unread = fromStore(store, (state) => state.unread);

const Badge = defineComponent(() => {
  const text = ref('');
  useCondition(announce, 'user', user.get);
  useSourceEvent(announce, 'unread-changed', unread);
  useAction(announce, 'show', (next) => void (text.value = next));
  return () => h('output', text.value);
});

const runtime = createRuntime();
const page = document.createElement('div');
createApp(Badge).use(TriggerRuntimePlugin, { runtime }).mount(page);

store.setState({ user: 'ada', unread: 2 });
await runtime.settled();
await nextTick();
if (page.textContent !== 'ada has 2') throw new Error(`The badge shows "${page.textContent}".`);
