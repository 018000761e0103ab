import { createApp, h, ref, shallowRef, type Ref } from 'vue';
import { expectTypeOf, it } from 'vitest';
import type { Runtime, Source, Trigger, TriggerInspectSnapshot } from '@triggery/core';
import * as binding from '../src/index.ts';

interface Chat {
  events: { 'new-message': string; closed: void };
  conditions: { unread: number };
  actions: { confirm: string };
  results: { confirm: boolean };
}

declare const chat: Trigger<Chat>;
declare const texts: Source<string>;
declare const runtime: Runtime;

it('types named and generic hooks by the schema', () => {
  const named = binding.createNamedHooks(chat);
  expectTypeOf(named.useNewMessageEvent()).toEqualTypeOf(binding.useEvent(chat, 'new-message'));
  named.useUnreadCondition(() => 1);
  binding.useAction<Chat, 'confirm'>(chat, 'confirm', () => true);
  // @ts-expect-error no such port
  named.useUserCondition(() => 1);
  // @ts-expect-error a ref, not a getter
  binding.useCondition(chat, 'unread', ref(1));
  // @ts-expect-error not the action's payload
  binding.useAction(chat, 'confirm', (count: number) => count > 0);
});

it('takes a value, a ref or a getter', () => {
  for (const unread of [1, null, ref(1), () => 1]) binding.useSetCondition(chat, 'unread', unread);
  binding.useSourceEvent(chat, 'new-message', shallowRef<Source<string>>());
  binding.useSourceEvent(chat, 'closed', texts);
  binding.provideTriggerScope(ref('row'), () => 1);
  // @ts-expect-error a ref of another type
  binding.useSetCondition(chat, 'unread', ref('one'));
  // @ts-expect-error a source of another payload
  binding.useSourceEvent(chat, 'new-message', shallowRef<Source<number>>());
});

it('gives read-only refs', () => {
  const running = binding.useRunning(chat, ref('general'));
  expectTypeOf(running).toExtend<Ref<boolean>>();
  expectTypeOf(binding.useInspect(chat).value).toEqualTypeOf<TriggerInspectSnapshot | undefined>();
  expectTypeOf(binding.useInspectHistory().value[0]?.runId).toEqualTypeOf<string | undefined>();
  // @ts-expect-error read-only
  running.value = true;
});

it('types the providers and the plugin', () => {
  h(binding.TriggerRuntimeProvider, { runtime }, () => 'text');
  createApp({}).use(binding.TriggerRuntimePlugin).use(binding.TriggerRuntimePlugin, { runtime });
  // @ts-expect-error not a runtime
  createApp({}).use(binding.TriggerRuntimePlugin, { runtime: chat });
  // @ts-expect-error no id
  h(binding.TriggerScope, { instance: 1 });
});
