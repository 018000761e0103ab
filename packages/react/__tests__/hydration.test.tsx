// @vitest-environment happy-dom
import { hydrateRoot, type Root } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, it, onTestFinished } from 'vitest';
import { createRuntime, type Runtime } from '@triggery/core';
import {
  TriggerRuntimeProvider,
  TriggerScope,
  useInspect,
  useInspectHistory,
  useRunning,
} from '@triggery/react';
import { isolateTests, slowChatTrigger } from 'binding-suite';
import { Display, SendButton } from './support/chat.tsx';
import { act, modes } from './support/render.tsx';

isolateTests();

describe.each(modes)('hydration, $name', ({ Mode }) => {
  it('is silent and goes live, even if the client has run triggers already', async () => {
    const { trigger, finish } = slowChatTrigger();
    const shown: string[] = [];
    function Status() {
      return (
        <p>{`${useRunning(trigger)} ${useInspect(trigger)?.status} ${useInspectHistory().length}`}</p>
      );
    }
    const page = (runtime: Runtime) => (
      <Mode>
        <TriggerRuntimeProvider runtime={runtime}>
          <Status />
          <TriggerScope id="pane" instance="left">
            <SendButton trigger={trigger} />
            <Display trigger={trigger} shown={shown} />
          </TriggerScope>
        </TriggerRuntimeProvider>
      </Mode>
    );
    const container = document.createElement('div');
    container.innerHTML = renderToString(page(createRuntime()));
    expect(container.textContent).toBe('false undefined 0');

    const client = createRuntime({ triggers: [trigger] });
    client.fireSync('message', 'superseded');
    client.fireSync('message', 'in flight');
    let root: Root;
    await act(() => (root = hydrateRoot(container, page(client))));
    onTestFinished(() => act(() => root.unmount()));
    expect(container.textContent).toBe('true aborted 1');

    await act(() => container.querySelector('button')!.click());
    await act(() => finish('hi'));
    expect(shown).toEqual(['hi']);
  });
});
