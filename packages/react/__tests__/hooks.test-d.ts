import { createElement } from 'react';
import { describe, expectTypeOf, it } from 'vitest';
import type { Runtime, Trigger, TriggerInspectSnapshot } from '@triggery/core';
import {
  createNamedHooks,
  TriggerRuntimeProvider,
  TriggerScope,
  useAction,
  useCondition,
  useEvent,
  useInlineTrigger,
  useInspect,
  useInspectHistory,
  useRunning,
  useRuntime,
  useScope,
  useSetCondition,
  useSourceEvent,
  useTrigger,
  type TriggerRuntimeProviderProps,
  type TriggerScopeProps,
  type UseInlineTriggerConfig,
} from '../src/index.ts';

interface Chat {
  events: { 'new-message': string; closed: void; muted: boolean };
  conditions: { user: { name: string } | null; unreadCount: number };
  actions: { 'show-toast': string; beep: void; toggle: boolean; confirm: string };
  results: { confirm: boolean };
}

declare const chat: Trigger<Chat>;
declare const eventsOnly: Trigger<{ events: { ping: void } }>;
declare function sourceOf<T>(): { subscribe(emit: (value: T) => void): () => void };

describe('useEvent', () => {
  it("gives an emitter of the event's payload", () => {
    expectTypeOf(useEvent(chat, 'new-message')).parameters.toEqualTypeOf<[string]>();
    expectTypeOf(useEvent(chat, 'muted')).parameters.toEqualTypeOf<[boolean]>();
    expectTypeOf(useEvent(chat, 'closed')).parameters.toEqualTypeOf<[]>();
    expectTypeOf(useEvent<Chat, 'closed'>(chat, 'closed')).returns.toBeVoid();
  });

  it('refuses a wrong name', () => {
    // @ts-expect-error misspelt event
    useEvent(chat, 'new-mesage');
    // @ts-expect-error an action
    useEvent(chat, 'beep');
  });
});

describe('useCondition', () => {
  it("takes a getter of the condition's type, and optional deps", () => {
    useCondition(chat, 'user', () => null);
    useCondition<Chat, 'unreadCount'>(chat, 'unreadCount', () => 1, [1] as const);
  });

  it('refuses a wrong name or value', () => {
    // @ts-expect-error misspelt condition
    useCondition(chat, 'usr', () => null);
    // @ts-expect-error the value of another condition
    useCondition(chat, 'user', () => 1);
    // @ts-expect-error may be undefined
    useCondition(chat, 'unreadCount', () => [1].at(0));
    // @ts-expect-error a value, not a getter
    useCondition(chat, 'unreadCount', 1);
    // @ts-expect-error the schema has no conditions
    useCondition(eventsOnly, 'user', () => null);
  });
});

describe('useSetCondition', () => {
  it("takes the condition's type or null, and nothing else", () => {
    useSetCondition(chat, 'unreadCount', 1);
    useSetCondition<Chat, 'unreadCount'>(chat, 'unreadCount', null);
    // @ts-expect-error wrong value
    useSetCondition(chat, 'unreadCount', 'one');
    // @ts-expect-error misspelt condition
    useSetCondition(chat, 'unread', 1);
  });
});

describe('useAction', () => {
  it('infers the payload, and ignores a result that the schema does not name', () => {
    useAction(chat, 'show-toast', (text) => expectTypeOf(text).toEqualTypeOf<string>());
    useAction(chat, 'toggle', async (on) => expectTypeOf(on).toEqualTypeOf<boolean>());
    useAction<Chat, 'beep'>(chat, 'beep', () => 42);
  });

  it("types an answer by the schema's results", () => {
    useAction(chat, 'confirm', () => true);
    useAction(chat, 'confirm', async (question) => question === 'sure?');
    // A subscriber may only watch: `call` takes the first result that is not undefined.
    useAction(chat, 'confirm', () => {});
    // @ts-expect-error wrong result
    useAction(chat, 'confirm', () => 'yes');
    // @ts-expect-error wrong result
    useAction(chat, 'confirm', async () => 'yes');
  });

  it('refuses a wrong name or payload', () => {
    // @ts-expect-error misspelt action
    useAction(chat, 'show-tost', () => {});
    // @ts-expect-error wrong payload
    useAction(chat, 'show-toast', (count: number) => count);
    // @ts-expect-error there is no payload
    useAction(chat, 'beep', (volume: number) => volume);
    // @ts-expect-error the schema has no actions
    useAction(eventsOnly, 'beep', () => {});
  });
});

describe('useSourceEvent', () => {
  it("takes a source of the event's payload", () => {
    useSourceEvent(chat, 'new-message', sourceOf<string>());
    useSourceEvent(chat, 'new-message', sourceOf<'hi'>());
    // @ts-expect-error wrong payload
    useSourceEvent(chat, 'new-message', sourceOf<number>());
    // @ts-expect-error may be null
    useSourceEvent(chat, 'new-message', sourceOf<string | null>());
    // @ts-expect-error misspelt event
    useSourceEvent(chat, 'new-mesage', sourceOf<string>());
  });
});

describe('useInlineTrigger', () => {
  it('types its context by the schema', () => {
    const config: UseInlineTriggerConfig<Chat> = {
      on: 'new-message',
      do({ event, signal }) {
        if (event.name === 'new-message') expectTypeOf(event.payload).toEqualTypeOf<string>();
        expectTypeOf(signal).toEqualTypeOf<AbortSignal>();
      },
    };
    useInlineTrigger<Chat>(config);
    expectTypeOf(useTrigger).toEqualTypeOf(useInlineTrigger);
    // @ts-expect-error misspelt event
    useInlineTrigger<Chat>({ on: 'new-mesage', do() {} });
  });
});

describe('the hooks that read', () => {
  it('return plain values', () => {
    expectTypeOf(useRunning(chat)).toEqualTypeOf<boolean>();
    expectTypeOf(useRunning(chat, 1)).toEqualTypeOf<boolean>();
    expectTypeOf(useInspect(chat)).toEqualTypeOf<TriggerInspectSnapshot | undefined>();
    expectTypeOf(useInspectHistory(5)).toEqualTypeOf<readonly TriggerInspectSnapshot[]>();
    expectTypeOf(useRuntime()).toEqualTypeOf<Runtime>();
    expectTypeOf(useScope()).toEqualTypeOf<string>();
    // @ts-expect-error a key is a string or a number
    useRunning(chat, {});
  });
});

describe('createNamedHooks', () => {
  const hooks = createNamedHooks(chat);

  it('types each hook as the generic one', () => {
    expectTypeOf(hooks.useNewMessageEvent()).parameters.toEqualTypeOf<[string]>();
    hooks.useUnreadCountCondition(() => 1, [], { subscribe: undefined });
    hooks.useShowToastAction((text) => expectTypeOf(text).toEqualTypeOf<string>());
    hooks.useConfirmAction(async () => true);
  });

  it('refuses a wrong name, value or result', () => {
    // @ts-expect-error an event, not an action
    void hooks.useNewMessageAction;
    // @ts-expect-error wrong value
    hooks.useUnreadCountCondition(() => 'one');
    // @ts-expect-error wrong result
    hooks.useConfirmAction(() => 'yes');
  });
});

describe('the providers', () => {
  it('need no runtime and no instance, but a scope needs its id', () => {
    const provider: TriggerRuntimeProviderProps = { children: null };
    const scope: TriggerScopeProps = { id: 'row', instance: 7, children: null };

    createElement(TriggerRuntimeProvider, provider);
    createElement(TriggerScope, scope);
    // @ts-expect-error no id
    createElement(TriggerScope, { instance: 'left', children: null });
  });
});
