// @vitest-environment happy-dom
import { useContext } from 'react';
import { describe, expect, it } from 'vitest';
import { createRuntime, getDefaultRuntime } from '@triggery/core';
import {
  TriggerRuntimeContext,
  TriggerScope,
  TriggerScopeContext,
  useRuntime,
} from '@triggery/react';
import { chatTrigger, isolateTests, outcomes } from 'binding-suite';
import { Display, SendButton, Session } from './support/chat.tsx';
import { createApp, modes } from './support/render.tsx';

isolateTests();

describe.each(modes)('with no provider, $name', ({ Mode }) => {
  it('hooks use the default runtime', async () => {
    const chat = chatTrigger();
    const shown: string[] = [];
    const app = createApp(Mode);
    await app.render(
      <>
        <SendButton trigger={chat} />
        <Session trigger={chat} user="ada" />
        <Display trigger={chat} shown={shown} />
      </>,
    );

    await app.click();

    expect(shown).toEqual(['ada: hi']);
    expect(outcomes(getDefaultRuntime())).toEqual(['fired']);
  });

  it('scope instances open on the default runtime', async () => {
    const chat = chatTrigger({ scope: 'row' });
    const app = createApp(Mode);
    await app.render(
      <TriggerScope id="row" instance={0}>
        <SendButton trigger={chat} />
      </TriggerScope>,
    );

    await app.click();

    expect(getDefaultRuntime().inspector.entries()).toMatchObject([{ instance: 0 }]);
  });

  it('the contexts are empty', async () => {
    let seen: unknown[] = [];
    function Probe() {
      seen = [useContext(TriggerRuntimeContext), useContext(TriggerScopeContext), useRuntime().id];
      return null;
    }

    await createApp(Mode).render(<Probe />);

    expect(seen).toEqual([undefined, '', getDefaultRuntime().id]);
  });

  it('the contexts can be provided directly', async () => {
    const chat = chatTrigger({ scope: 'pane' });
    const runtime = createRuntime();
    const shown: string[] = [];
    const app = createApp(Mode);
    await app.render(
      <TriggerRuntimeContext.Provider value={runtime}>
        <TriggerScopeContext.Provider value="pane">
          <SendButton trigger={chat} />
          <Display trigger={chat} shown={shown} />
        </TriggerScopeContext.Provider>
      </TriggerRuntimeContext.Provider>,
    );

    await app.click();

    expect(shown).toEqual(['hi']);
    expect(outcomes(runtime)).toEqual(['fired']);
  });
});
