// @vitest-environment happy-dom
import { describe, expect, it, vi } from 'vitest';
import { createRuntime, type Runtime, type Trigger } from '@triggery/core';
import {
  TriggerRuntimeProvider,
  TriggerScope,
  useAction,
  useEvent,
  useInlineTrigger,
  useInspect,
  useInspectHistory,
  useRunning,
  useSetCondition,
  useSourceEvent,
} from '@triggery/react';
import { chatTrigger, isolateTests, slowChatTrigger, takeLogged, type Chat } from 'binding-suite';
import { Display, SendButton, Session } from './support/chat.tsx';
import { act, createApp, modes } from './support/render.tsx';

isolateTests();

describe.each(modes)('hooks whose arguments change, $name', ({ Mode }) => {
  it('follow the runtime', async () => {
    const chat = chatTrigger();
    const [first, second] = [createRuntime(), createRuntime()];
    const seen: string[] = [];
    function Page() {
      useInlineTrigger<Chat>({
        on: 'message',
        do: ({ event }) => seen.push(`inline ${event.payload}`),
      });
      return (
        <>
          <SendButton trigger={chat} />
          <Session trigger={chat} user="ada" />
          <Display trigger={chat} shown={seen} />
          {String(useInspect(chat)?.payload)}
        </>
      );
    }
    const page = <Page />;
    const app = createApp(Mode);
    await app.render(<TriggerRuntimeProvider runtime={first}>{page}</TriggerRuntimeProvider>);
    await app.render(<TriggerRuntimeProvider runtime={second}>{page}</TriggerRuntimeProvider>);

    await app.click();
    await act(() => first.fire('message', 'left behind'));

    expect(seen).toEqual(['ada: hi', 'inline hi']);
    expect(app.container.textContent).toBe('hi');
  });

  it('move between an owned runtime and a given one', async () => {
    const { trigger, abortReason, finish } = slowChatTrigger();
    const shown: string[] = [];
    const app = createApp(Mode);
    async function sendUnder(runtime: Runtime | undefined, message: string) {
      await app.render(
        <TriggerRuntimeProvider runtime={runtime}>
          <SendButton trigger={trigger} message={message} />
          <Display trigger={trigger} shown={shown} />
        </TriggerRuntimeProvider>,
      );
      await app.click();
    }

    await sendUnder(undefined, 'owned');
    await sendUnder(createRuntime(), 'given');
    await act(() => finish('given'));
    expect(abortReason('owned')).toBe('runtime-disposed');
    await sendUnder(undefined, 'owned again');
    await act(() => finish('owned again'));

    expect(shown).toEqual(['given', 'owned again']);
  });

  it('follow the scope', async () => {
    const [chat, runtime] = [chatTrigger({ scope: 'pane' }), createRuntime()];
    const shown: string[] = [];
    const app = createApp(Mode, runtime);

    for (const id of ['other', 'pane', 'other']) {
      await app.render(
        <TriggerScope id={id}>
          <Display trigger={chat} shown={shown} />
        </TriggerScope>,
      );
      runtime.fireSync('message', id);
    }

    expect(shown).toEqual(['pane']);
    expect(takeLogged()).toEqual([expect.stringContaining('scope mismatch')]);
  });

  it('follow the trigger', async () => {
    const conditions = { user: 'guest' };
    const [first, second] = [chatTrigger({ conditions }), slowChatTrigger({ id: 'slow' })];
    const runtime = createRuntime();
    const shown: string[] = [];
    function Page({ trigger }: { trigger: Trigger<Chat> }) {
      return (
        <>
          <Display trigger={trigger} shown={shown} />
          {String(useRunning(trigger))}
        </>
      );
    }
    const app = createApp(Mode, runtime);
    await app.render(<Page trigger={first} />);
    await app.render(<Page trigger={second.trigger} />);

    await act(() => runtime.fire('message', 'hi'));
    expect(app.container.textContent).toBe('true');
    await act(() => second.finish('hi'));

    expect(shown).toEqual(['hi']);
  });

  it('set an inline value on the next trigger too', async () => {
    const conditions = { user: 'guest' };
    const [first, second] = [
      chatTrigger({ conditions }),
      chatTrigger({ id: 'second', conditions }),
    ];
    const runtime = createRuntime();
    const shown: string[] = [];
    function Page({ trigger }: { trigger: Trigger<Chat> }) {
      useSetCondition(trigger, 'user', 'ada');
      return <Display trigger={trigger} shown={shown} />;
    }
    const app = createApp(Mode, runtime);
    await app.render(<Page trigger={first} />);
    await app.render(<Page trigger={second} />);

    runtime.fireSync('message', 'hi');

    expect(shown).toEqual(['ada: hi']);
  });

  it('keep their registration and emitter when a replacement has the same id', async () => {
    const runtime = createRuntime();
    const emitters: unknown[] = [];
    const calls: string[] = [];
    function Port({ trigger, label }: { trigger: Trigger<Chat>; label: string }) {
      useAction(trigger, 'show', () => void calls.push(label));
      const emit = useEvent(trigger, 'message');
      if (label === 'first') emitters.push(emit);
      return null;
    }
    const original = chatTrigger();
    const tree = (trigger: Trigger<Chat>) => (
      <>
        <Port trigger={trigger} label="first" />
        <Port trigger={original} label="second" />
      </>
    );
    const app = createApp(Mode, runtime);
    await app.render(tree(original));
    const emitter = emitters.at(-1);

    await app.render(tree(chatTrigger()));
    runtime.fireSync('message', 'hi');

    expect(calls).toEqual(['first', 'second']);
    expect(emitters.at(-1)).toBe(emitter);
  });

  it('follow the name', async () => {
    const chat = chatTrigger({
      events: ['message', 'ping'],
      handler({ event, actions }) {
        actions.show?.(`show ${event.name}`);
        actions.confirm?.(`confirm ${event.name}`);
      },
    });
    const performed: string[] = [];
    function Page({ event, action }: { event: 'message' | 'ping'; action: 'show' | 'confirm' }) {
      const emit = useEvent(chat, event) as () => void;
      useAction(chat, action, (text) => void performed.push(text));
      return <button onClick={() => emit()} />;
    }
    const app = createApp(Mode, createRuntime());
    await app.render(<Page event="message" action="show" />);
    await app.render(<Page event="ping" action="confirm" />);

    await app.click();

    expect(performed).toEqual(['confirm ping']);
  });

  it('follow the source', async () => {
    const chat = chatTrigger();
    const subscribed = new Set<string>();
    const sourceNamed = (name: string) => ({
      subscribe() {
        subscribed.add(name);
        return () => void subscribed.delete(name);
      },
    });
    function Bridge({ source }: { source: ReturnType<typeof sourceNamed> }) {
      useSourceEvent(chat, 'message', source);
      return null;
    }
    const app = createApp(Mode, createRuntime());

    await app.render(<Bridge source={sourceNamed('first')} />);
    await app.render(<Bridge source={sourceNamed('second')} />);

    expect([...subscribed]).toEqual(['second']);
  });

  it('follow the limit of the history', async () => {
    const runtime = createRuntime({ triggers: [chatTrigger()] });
    for (const message of ['a', 'b', 'c']) runtime.fireSync('message', message);
    const History = ({ limit }: { limit: number }) =>
      useInspectHistory(limit)
        .map(({ payload }) => payload)
        .join('');
    const app = createApp(Mode, runtime);

    await app.render(<History limit={1} />);
    expect(app.container.textContent).toBe('c');

    await app.render(<History limit={3} />);
    expect(app.container.textContent).toBe('cba');
  });

  it("keep an inline trigger's first `on` and `id`, and warn once", async () => {
    const runtime = createRuntime();
    const run = vi.fn();
    function Listener({ on }: { on: 'message' | 'ping' }) {
      useInlineTrigger<Chat>({ id: on, on, do: run });
      return null;
    }
    const app = createApp(Mode, runtime);

    await app.render(<Listener on="message" />);
    await app.render(<Listener on="ping" />);
    await app.render(<Listener on="ping" />);

    expect(runtime.graph().eventIndex).toEqual({ message: ['message'] });
    expect(takeLogged()).toEqual([expect.stringMatching(/^\[triggery\].*"on" must be stable/)]);
  });

  it('flush a draft with the closures of the runtime that is leaving', async () => {
    const chat = chatTrigger({ debounce: 60_000, flushOnLeave: true });
    const drafts = { ada: [] as string[], grace: [] as string[] };
    const account = (user: keyof typeof drafts) => (
      <TriggerRuntimeProvider runtime={createRuntime()}>
        <SendButton trigger={chat} message="draft" />
        <Display trigger={chat} shown={drafts[user]} />
      </TriggerRuntimeProvider>
    );
    const app = createApp(Mode);
    await app.render(account('ada'));
    await app.click();

    await app.render(account('grace'));

    expect(drafts).toEqual({ ada: ['draft'], grace: [] });
  });

  it('flush a draft with the closures of the instance that is leaving', async () => {
    const chat = chatTrigger({ scope: 'pane', debounce: 60_000, flushOnLeave: true });
    const drafts = { general: [] as string[], random: [] as string[] };
    const pane = (channel: keyof typeof drafts) => (
      <TriggerScope id="pane" instance={channel}>
        <SendButton trigger={chat} message="draft" />
        <Session trigger={chat} user={channel} />
        <Display trigger={chat} shown={drafts[channel]} />
      </TriggerScope>
    );
    const app = createApp(Mode, createRuntime());
    await app.render(pane('general'));
    await app.click();

    await app.render(pane('random'));

    expect(drafts).toEqual({ general: ['general: draft'], random: [] });
  });
});
