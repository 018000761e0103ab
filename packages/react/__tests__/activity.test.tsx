// @vitest-environment happy-dom
import * as React from 'react';
import { describe, expect, it } from 'vitest';
import { createRuntime } from '@triggery/core';
import { TriggerRuntimeProvider, TriggerScope } from '@triggery/react';
import { chatTrigger, isolateTests, slowChatTrigger } from 'binding-suite';
import { Display, SendButton, Session } from './support/chat.tsx';
import { createApp, modes } from './support/render.tsx';

isolateTests();

const activity = (visible: boolean, children: React.ReactNode) => (
  <React.Activity mode={visible ? 'visible' : 'hidden'}>{children}</React.Activity>
);

// React 18 has no Activity. Hiding and showing as such are in the shared suite.
describe.runIf('Activity' in React).each(modes)('Activity, $name', ({ Mode }) => {
  it('registers nothing and opens nothing for a tree that starts hidden', async () => {
    const [chat, runtime] = [chatTrigger({ scope: 'pane' }), createRuntime()];
    const shown: string[] = [];
    const pane = (
      <TriggerScope id="pane" instance="left">
        <SendButton trigger={chat} />
        <Display trigger={chat} shown={shown} />
      </TriggerScope>
    );
    const app = createApp(Mode, runtime);

    await app.render(activity(false, pane));
    runtime.fireSync('message', 'hidden');
    await app.render(activity(true, pane));
    runtime.fireSync('message', 'shown');

    expect(shown).toEqual(['shown']);
    expect(runtime.inspector.entries().map(({ instance }) => instance)).toEqual([
      undefined,
      'left',
    ]);
  });

  it('comes back with the props it was given while hidden', async () => {
    const [chat, runtime] = [chatTrigger(), createRuntime()];
    const shown: string[] = [];
    const page = (user: string) => (
      <>
        <Session trigger={chat} user={user} />
        <Display trigger={chat} shown={shown} />
      </>
    );
    const updated = page('grace');
    const app = createApp(Mode, runtime);
    await app.render(activity(true, page('ada')));

    await app.render(activity(false, page('ada')));
    await app.render(activity(false, updated));
    runtime.fireSync('message', 'hidden');
    await app.render(activity(true, updated));
    runtime.fireSync('message', 'shown');

    expect(shown).toEqual(['grace: shown']);
  });

  it('disposes an owned runtime that unmounts while hidden', async () => {
    const { trigger, abortReason } = slowChatTrigger();
    const page = (
      <TriggerRuntimeProvider>
        <SendButton trigger={trigger} />
      </TriggerRuntimeProvider>
    );
    const app = createApp(Mode);
    await app.render(activity(true, page));
    await app.click();
    await app.render(activity(false, page));

    await app.render(null);

    expect(abortReason('hi')).toBe('runtime-disposed');
  });

  it.each([true, false])(
    'swaps two pages that offer one condition, silently (%s)',
    async (first) => {
      const [chat, runtime] = [chatTrigger(), createRuntime()];
      const shown: string[] = [];
      const pages = (showAda: boolean) => (
        <>
          {activity(showAda, <Session trigger={chat} user="ada" />)}
          {activity(!showAda, <Session trigger={chat} user="grace" />)}
          <Display trigger={chat} shown={shown} />
        </>
      );
      const app = createApp(Mode, runtime);
      await app.render(pages(first));

      await app.render(pages(!first));
      runtime.fireSync('message', 'hi');

      expect(shown).toEqual([first ? 'grace: hi' : 'ada: hi']);
    },
  );
});
