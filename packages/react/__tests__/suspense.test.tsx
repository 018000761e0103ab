// @vitest-environment happy-dom
import {
  Fragment,
  startTransition,
  Suspense,
  useLayoutEffect,
  version,
  type ReactNode,
} from 'react';
import { describe, expect, it, vi } from 'vitest';
import { createRuntime } from '@triggery/core';
import {
  TriggerRuntimeProvider,
  TriggerScope,
  useInlineTrigger,
  useRunning,
  useSetCondition,
} from '@triggery/react';
import { chatTrigger, isolateTests, outcomes, slowChatTrigger, type Chat } from 'binding-suite';
import { Display, SendButton, Session } from './support/chat.tsx';
import { createGate } from './support/gate.tsx';
import { act, createApp, modes } from './support/render.tsx';

isolateTests();

const boundary = (content: ReactNode, blocker?: ReactNode) => (
  <Suspense fallback="loading">
    {content}
    {blocker}
  </Suspense>
);

describe.each(modes)('a suspended render, $name', ({ Mode }) => {
  it('registers nothing until it commits', async () => {
    const [chat, runtime] = [chatTrigger({ conditions: { user: 'guest' } }), createRuntime()];
    const [inside, outside, inline] = [[] as string[], [] as string[], vi.fn()];
    const { Gate, open } = createGate();
    function Page() {
      useSetCondition(chat, 'user', 'ada');
      useInlineTrigger<Chat>({ on: 'message', do: inline });
      return <Display trigger={chat} shown={inside} />;
    }
    await createApp(Mode, runtime).render(
      <>
        {boundary(<Page />, <Gate />)}
        <Display trigger={chat} shown={outside} />
      </>,
    );

    runtime.fireSync('message', 'suspended');
    await act(open);
    runtime.fireSync('message', 'committed');

    expect(outside).toEqual(['guest: suspended', 'ada: committed']);
    expect(inside).toEqual(['ada: committed']);
    expect(inline).toHaveBeenCalledOnce();
  });

  it('opens no scope instance', async () => {
    const [chat, runtime] = [chatTrigger({ scope: 'pane' }), createRuntime()];
    const { Gate } = createGate();
    const Spinner = () => String(useRunning(chat));
    const pane = (
      <TriggerScope id="pane" instance="left">
        <SendButton trigger={chat} />
        <Spinner />
      </TriggerScope>
    );
    await createApp(Mode, runtime).render(boundary(pane, <Gate />));

    await act(() => runtime.fire('message', 'hi'));

    expect(runtime.inspector.entries().map(({ instance }) => instance)).toEqual([undefined]);
  });

  it('keeps its closures from runs while a transition waits', async () => {
    const [chat, runtime] = [chatTrigger(), createRuntime()];
    const [before, after] = [[] as string[], [] as string[]];
    const { Gate, open } = createGate();
    const page = (user: string, shown: string[]) => (
      <>
        <Session trigger={chat} user={user} />
        <Display trigger={chat} shown={shown} />
      </>
    );
    const app = createApp(Mode, runtime);
    await app.render(boundary(page('ada', before)));

    await act(() =>
      startTransition(() => app.startRender(boundary(page('grace', after), <Gate />))),
    );
    runtime.fireSync('message', 'waiting');
    await act(open);
    runtime.fireSync('message', 'committed');

    expect([before, after]).toEqual([['ada: waiting'], ['grace: committed']]);
  });
});

describe.each(modes)('a fallback over a tree that was shown, $name', ({ Mode }) => {
  it('keeps its ports and inline triggers', async () => {
    const [chat, runtime] = [chatTrigger(), createRuntime()];
    const [shown, inline] = [[] as string[], vi.fn()];
    const { Gate, open } = createGate();
    function Page() {
      useInlineTrigger<Chat>({ on: 'message', do: inline });
      return (
        <>
          <Session trigger={chat} user="ada" />
          <Display trigger={chat} shown={shown} />
        </>
      );
    }
    const app = createApp(Mode, runtime);
    await app.render(boundary(<Page />));

    await app.render(boundary(<Page />, <Gate />));
    expect(app.container.textContent).toBe('loading');
    runtime.fireSync('message', 'covered');
    await act(open);
    runtime.fireSync('message', 'uncovered');

    expect(shown).toEqual(['ada: covered', 'ada: uncovered']);
    expect(inline).toHaveBeenCalledTimes(2);
  });

  it.each([
    [
      'scope instance',
      (children: ReactNode) => (
        <TriggerScope id="pane" instance="left">
          {children}
        </TriggerScope>
      ),
    ],
    [
      'owned runtime',
      (children: ReactNode) => <TriggerRuntimeProvider>{children}</TriggerRuntimeProvider>,
    ],
  ])('keeps its %s and the runs in it', async (kind, wrap) => {
    const { trigger, finish } = slowChatTrigger({ scope: kind === 'scope instance' ? 'pane' : '' });
    const shown: string[] = [];
    const { Gate, open } = createGate();
    const page = wrap(
      <>
        <SendButton trigger={trigger} />
        <Display trigger={trigger} shown={shown} />
      </>,
    );
    const app = createApp(Mode, createRuntime());
    await app.render(boundary(page));
    await app.click();

    await app.render(boundary(page, <Gate />));
    await act(open);
    await act(() => finish('hi'));

    expect(shown).toEqual(['hi']);
  });

  it('flushes a draft to its own instance when the switch to another suspends', async () => {
    const chat = chatTrigger({ scope: 'pane', debounce: 60_000, flushOnLeave: true });
    const drafts = { general: [] as string[], random: [] as string[] };
    const { Gate, open } = createGate();
    const pane = (channel: keyof typeof drafts) => (
      <TriggerScope id="pane" instance={channel}>
        <SendButton trigger={chat} message="draft" />
        <Display trigger={chat} shown={drafts[channel]} />
      </TriggerScope>
    );
    const app = createApp(Mode, createRuntime());
    await app.render(boundary(pane('general')));
    await app.click();

    await app.render(boundary(pane('random'), <Gate />));
    await act(open);

    expect(drafts).toEqual({ general: ['draft'], random: [] });
  });

  it('hands a condition over to the page that replaces it, silently', async () => {
    const [chat, runtime] = [chatTrigger(), createRuntime()];
    const shown: string[] = [];
    const { Gate, open } = createGate();
    const page = (user: string) => (
      <Fragment key={user}>
        <Session trigger={chat} user={user} />
        <Display trigger={chat} shown={shown} />
      </Fragment>
    );
    const app = createApp(Mode, runtime);
    await app.render(boundary(page('ada')));

    await app.render(boundary(page('grace'), <Gate />));
    await act(open);
    runtime.fireSync('message', 'hi');

    expect(shown).toEqual(['grace: hi']);
  });

  it('has replaced its ports by the time the next page fires from a layout effect', async () => {
    const [chat, runtime] = [chatTrigger(), createRuntime()];
    const [oldPage, newPage] = [[] as string[], [] as string[]];
    const { Gate, open } = createGate();
    function Greeter() {
      useLayoutEffect(() => runtime.fire('message', 'hi'), []);
      return null;
    }
    const first = <Display key="old" trigger={chat} shown={oldPage} />;
    const second = (
      <Fragment key="new">
        <Display trigger={chat} shown={newPage} />
        <Greeter />
      </Fragment>
    );
    const app = createApp(Mode, runtime);
    await app.render(boundary(first));

    // Not in `act`, which would leave no gap between layout and passive effects.
    app.startRender(boundary(second, <Gate />));
    await vi.waitFor(() => expect(app.container.textContent).toBe('loading'), { interval: 1 });
    open();
    await vi.waitFor(() => expect(newPage).toContain('hi'), { timeout: 10_000 });

    // React 18 tells a covered component that it has gone only with its passive effects.
    if (!version.startsWith('18.')) expect(oldPage).toEqual([]);
    await app.render(boundary(second, <Gate />));
    runtime.fireSync('message', 'later');
    expect(newPage).toContain('later');
    expect(oldPage).not.toContain('later');
  });

  it('disposes an owned runtime that unmounts while covered', async () => {
    const { trigger, abortReason } = slowChatTrigger();
    const { Gate } = createGate();
    const page = (
      <TriggerRuntimeProvider>
        <SendButton trigger={trigger} />
      </TriggerRuntimeProvider>
    );
    const app = createApp(Mode);
    await app.render(boundary(page));
    await app.click();
    await app.render(boundary(page, <Gate />));

    await app.render(null);

    expect(abortReason('hi')).toBe('runtime-disposed');
  });

  it('lets go of everything if it unmounts while covered', async () => {
    const { trigger, finish } = slowChatTrigger();
    chatTrigger({ id: 'scoped', scope: 'pane', handler: () => new Promise(() => {}) });
    const runtime = createRuntime();
    const [shown, inline] = [[] as string[], vi.fn()];
    const { Gate } = createGate();
    function Page() {
      useInlineTrigger<Chat>({ on: 'ping', do: inline });
      return (
        <>
          <Display trigger={trigger} shown={shown} />
          <TriggerScope id="pane" instance="left">
            <SendButton trigger={trigger} />
          </TriggerScope>
        </>
      );
    }
    const app = createApp(Mode, runtime);
    await app.render(boundary(<Page />));
    await app.click();
    await app.render(boundary(<Page />, <Gate />));

    await app.render(null);
    await act(() => finish('hi'));
    runtime.fireSync('ping');

    expect(outcomes(runtime)).toEqual(['scope-closed', 'fired']);
    expect(shown).toEqual([]);
    expect(inline).not.toHaveBeenCalled();
  });
});
