import { createComponent, type Accessor } from 'solid-js';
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

it('types the three hooks by the schema', () => {
  expectTypeOf(binding.useEvent(chat, 'new-message')).parameters.toEqualTypeOf<[string]>();
  expectTypeOf(binding.useEvent<Chat, 'closed'>(chat, 'closed')).parameters.toEqualTypeOf<[]>();
  binding.useCondition<Chat, 'unread'>(chat, 'unread', () => 1);
  binding.useAction(chat, 'confirm', async (text) => text.length > 0);
  // @ts-expect-error misspelt event
  binding.useEvent(chat, 'new-mesage');
  // @ts-expect-error not the condition's type
  binding.useCondition(chat, 'unread', () => 'one');
  // @ts-expect-error not the action's result
  binding.useAction(chat, 'confirm', () => 'yes');
});

it('takes a value or an accessor', () => {
  binding.useSetCondition(chat, 'unread', null);
  binding.useSetCondition(chat, 'unread', () => 1);
  binding.useSourceEvent(chat, 'new-message', () => texts);
  binding.useSourceEvent(chat, 'closed', texts);
  // @ts-expect-error an accessor of another type
  binding.useSetCondition(chat, 'unread', () => 'one');
  // @ts-expect-error a source of another payload
  binding.useSourceEvent(chat, 'new-message', {} as Source<number>);
});

it('gives accessors', () => {
  type Snapshot = TriggerInspectSnapshot;
  expectTypeOf(binding.useRunning(chat, () => 1)).toEqualTypeOf<Accessor<boolean>>();
  expectTypeOf(binding.useInspect(chat)).toEqualTypeOf<Accessor<Snapshot | undefined>>();
  expectTypeOf(binding.useInspectHistory()).toEqualTypeOf<Accessor<readonly Snapshot[]>>();
});

it("types an inline trigger's event", () => {
  binding.useTrigger<Chat>({ on: 'closed', do: ({ actions }) => actions.confirm?.('Sure?') });
  // @ts-expect-error not an event
  binding.useInlineTrigger<Chat>({ on: 'confirm', do() {} });
});

it('types the providers', () => {
  createComponent(binding.TriggerRuntimeProvider, { runtime, children: 'text' });
  createComponent(binding.TriggerScope, { id: 'row', instance: 1 });
  // @ts-expect-error no id
  createComponent(binding.TriggerScope, { instance: 1 });
});
