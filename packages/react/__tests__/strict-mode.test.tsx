// @vitest-environment happy-dom
import { StrictMode, useEffect } from 'react';
import { expect, it, onTestFinished, vi } from 'vitest';
import { createRuntime, type Runtime } from '@triggery/core';
import {
  TriggerRuntimeProvider,
  TriggerScope,
  useInlineTrigger,
  useRuntime,
} from '@triggery/react';
import { chatTrigger, isolateTests, outcomes, slowChatTrigger, type Chat } from 'binding-suite';
import { Display, SendButton, Session } from './support/chat.tsx';
import { act, createApp } from './support/render.tsx';

isolateTests();

it('turns one click into one debounced call and one record', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance', 'Date'] });
  onTestFinished(() => void vi.useRealTimers());
  const chat = chatTrigger({ handler: ({ actions }) => actions.debounce(800).show?.('ding') });
  const runtime = createRuntime();
  const shown: string[] = [];
  const app = createApp(StrictMode, runtime);
  await app.render(
    <>
      <SendButton trigger={chat} />
      <Display trigger={chat} shown={shown} />
    </>,
  );

  await app.click();
  await act(() => vi.advanceTimersByTime(799));
  expect(shown).toEqual([]);
  await act(() => vi.advanceTimersByTime(10_000));

  expect(shown).toEqual(['ding']);
  expect(outcomes(runtime)).toEqual(['fired']);
});

it('keeps an owned runtime through the remount, and disposes it on unmount', async () => {
  const { trigger, abortReason } = slowChatTrigger();
  const runtimes: Runtime[] = [];
  function Probe() {
    const runtime = useRuntime();
    useEffect(() => void runtimes.push(runtime), [runtime]);
    return <SendButton trigger={trigger} />;
  }
  const app = createApp(StrictMode);
  await app.render(
    <TriggerRuntimeProvider>
      <Probe />
    </TriggerRuntimeProvider>,
  );

  await app.click();
  expect(runtimes).toHaveLength(2);
  expect(runtimes[1]).toBe(runtimes[0]);
  expect(abortReason('hi')).toBeUndefined();

  await app.unmount();
  expect(abortReason('hi')).toBe('runtime-disposed');
});

it('keeps the runs of keyed instances that change places', async () => {
  const { trigger, abortReason } = slowChatTrigger({ scope: 'row' });
  const rows = (...names: string[]) =>
    names.map((name) => (
      <TriggerScope key={name} id="row" instance={name}>
        <SendButton trigger={trigger} />
      </TriggerScope>
    ));
  const app = createApp(StrictMode, createRuntime());
  await app.render(rows('first', 'second'));
  await app.click();

  await app.render(rows('second', 'first'));

  expect(abortReason('hi')).toBeUndefined();
});

it('leaves no port, inline trigger or instance behind', async () => {
  const provided: unknown[] = [];
  const chat = chatTrigger({
    handler: ({ conditions, actions }) => provided.push('user' in conditions, 'show' in actions),
  });
  chatTrigger({ id: 'scoped', scope: 'pane' });
  const runtime = createRuntime();
  function Page() {
    useInlineTrigger<Chat>({ on: 'message', do() {} });
    return (
      <TriggerScope id="pane" instance="left">
        <Session trigger={chat} user="ada" />
        <Display trigger={chat} shown={[]} />
      </TriggerScope>
    );
  }
  const app = createApp(StrictMode, runtime);
  await app.render(<Page />);

  await app.unmount();
  runtime.fireSync('message', 'hi');

  expect(provided).toEqual([false, false]);
  const reached = runtime.inspector
    .entries()
    .map(({ triggerId, instance }) => [triggerId, instance]);
  expect(reached).toEqual([
    ['chat', undefined],
    ['scoped', undefined],
  ]);
});
