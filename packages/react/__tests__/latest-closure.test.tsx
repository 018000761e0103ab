// @vitest-environment happy-dom
import { forwardRef, memo, useLayoutEffect, type FunctionComponent } from 'react';
import { describe, expect, it } from 'vitest';
import { createRuntime } from '@triggery/core';
import { useAction, useCondition, useInlineTrigger } from '@triggery/react';
import { chatTrigger, isolateTests, takeLogged, type Chat } from 'binding-suite';
import { Display, Session } from './support/chat.tsx';
import { createApp, modes } from './support/render.tsx';

isolateTests();

type Labelled = FunctionComponent<{ label: string }>;

const wrappers = {
  'a plain component': (Inner: Labelled) => Inner,
  memo: (Inner: Labelled) => memo(Inner),
  forwardRef: (Inner: Labelled) =>
    forwardRef((props: { label: string }, _ref) => Inner(props) as null),
};

describe.each(modes)('the latest closure, $name', ({ Mode }) => {
  function setUp() {
    const [chat, runtime] = [chatTrigger(), createRuntime()];
    const seen: string[] = [];
    function Ports({ label }: { label: string }) {
      useCondition(chat, 'user', () => label, []);
      useAction(chat, 'show', (text) => void seen.push(`${label} shows ${text}`));
      useInlineTrigger<Chat>({ on: 'message', do: () => seen.push(`${label} inline`) });
      return null;
    }
    return { runtime, seen, Ports, app: createApp(Mode, runtime) };
  }

  it.each(Object.entries(wrappers))('is used under %s, whatever deps say', async (_, wrap) => {
    const { runtime, seen, Ports, app } = setUp();
    const Wrapped = wrap(Ports);
    await app.render(<Wrapped label="old" />);
    await app.render(<Wrapped label="new" />);

    runtime.fireSync('message', 'hi');

    expect(seen).toEqual(['new shows new: hi', 'new inline']);
  });

  it("is in place for an earlier sibling's layout effect in the same commit", async () => {
    const { runtime, seen, Ports, app } = setUp();
    function Announcer({ label }: { label: string }) {
      useLayoutEffect(() => {
        if (label === 'new') runtime.fireSync('message', 'hi');
      }, [label]);
      return null;
    }
    const tree = (label: string) => (
      <>
        <Announcer label={label} />
        <Ports label={label} />
      </>
    );

    await app.render(tree('old'));
    await app.render(tree('new'));

    expect(seen).toEqual(['new shows new: hi', 'new inline']);
  });

  it('needs no new registration when deps change, even in length', async () => {
    const [chat, runtime] = [chatTrigger(), createRuntime()];
    const shown: string[] = [];
    function Earlier({ deps }: { deps: unknown[] }) {
      useCondition(chat, 'user', () => 'earlier', deps);
      return null;
    }
    const tree = (deps: unknown[]) => (
      <>
        <Earlier deps={deps} />
        <Session trigger={chat} user="later" />
        <Display trigger={chat} shown={shown} />
      </>
    );
    const app = createApp(Mode, runtime);
    await app.render(tree([1]));
    await app.render(tree([2, 3]));

    runtime.fireSync('message', 'hi');

    expect(shown).toEqual(['later: hi']);
    expect(takeLogged()).toEqual([expect.stringContaining('multiple condition registrations')]);
  });
});
