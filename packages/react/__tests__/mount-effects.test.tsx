// @vitest-environment happy-dom
import { setTimeout as sleep } from 'node:timers/promises';
import { Fragment, useEffect, useLayoutEffect, useRef, type ReactNode } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { createRuntime } from '@triggery/core';
import {
  TriggerRuntimeProvider,
  TriggerScope,
  useEvent,
  useInlineTrigger,
  useSetCondition,
} from '@triggery/react';
import { chatTrigger, isolateTests, type Chat } from 'binding-suite';
import { Display, Session } from './support/chat.tsx';
import { createApp, modes } from './support/render.tsx';

isolateTests();

type Wrapper = (props: { children: ReactNode }) => ReactNode;

const Instance: Wrapper = ({ children }) => (
  <TriggerScope id="pane" instance="left">
    {children}
  </TriggerScope>
);

const places = [
  { place: 'under a provider', scope: '', Place: Fragment as Wrapper },
  { place: 'under an owned runtime', scope: '', Place: TriggerRuntimeProvider as Wrapper },
  { place: 'in a scope instance', scope: 'pane', Place: Instance },
];
const effects = [
  { effect: 'an effect', useMountEffect: useEffect },
  { effect: 'a layout effect', useMountEffect: useLayoutEffect },
];
const cases = effects.flatMap((effect) => places.map((place) => ({ ...effect, ...place })));

// `act` runs passive effects straight after layout effects. On React's own scheduler microtasks
// come between them, and that is the gap in which a scheduled fire could miss a port.
describe.each(modes)('an event fired on mount, $name', ({ Mode }) => {
  it.each(cases)(
    'finds the whole commit, from $effect $place',
    async ({ useMountEffect, scope, Place }) => {
      const chat = chatTrigger({ scope, required: ['user'] });
      const preset = chatTrigger({ id: 'preset', scope, conditions: { user: 'guest' } });
      const [shown, inline, committed] = [[] as string[], vi.fn(), vi.fn()];

      function Greeter() {
        const send = useEvent(chat, 'message');
        const sent = useRef(false);
        useMountEffect(() => {
          if (!sent.current) send('mounted');
          sent.current = true;
        }, [send]);
        return null;
      }
      function Page() {
        useInlineTrigger<Chat>({ on: 'message', do: inline });
        useSetCondition(preset, 'user', 'grace');
        useEffect(() => void committed(), []);
        return (
          <>
            <Greeter />
            <Session trigger={chat} user="ada" />
            <Display trigger={chat} shown={shown} />
            <Display trigger={preset} shown={shown} />
          </>
        );
      }

      createApp(Mode, createRuntime()).startRender(
        <Place>
          <Page />
        </Place>,
      );
      await vi.waitFor(() => expect(committed).toHaveBeenCalled(), { interval: 1 });
      await sleep(0);

      expect(shown).toEqual(['ada: mounted', 'grace: mounted']);
      expect(inline).toHaveBeenCalledOnce();
    },
  );
});
