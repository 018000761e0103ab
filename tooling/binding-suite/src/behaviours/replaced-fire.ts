import type { Runtime } from '@triggery/core';
import { describe, expect, it, vi } from 'vitest';
import { chatTrigger, loggedChatTrigger } from '../chat.ts';
import type { Stage } from '../stage.ts';
import { component, scope } from '../views.ts';
import { createFeed } from './sources.ts';

export function describeReplacedFire(stage: Stage): void {
  const { act, mount, mountOn, createRuntime, composer, display } = stage;
  const { createNamedHooks, useSourceEvent } = stage;

  /** Two instances, the first inside an instance of another scope. Only that one can send. */
  async function mountPanes(runtime: Runtime) {
    const { trigger, ranIn } = loggedChatTrigger({ scope: 'pane', schedule: 'sync' });
    const { useMessageEvent } = createNamedHooks(trigger);
    const [sender, feed] = [composer(trigger), createFeed()];
    let sendByName!: (message: string) => void;
    const others = component(() => {
      sendByName = useMessageEvent();
      useSourceEvent(trigger, 'message', feed);
    });
    const left = scope({ id: 'pane', instance: 'left' }, sender.view, others);
    await mountOn(
      runtime,
      scope({ id: 'tab', instance: 'first' }, left),
      scope({ id: 'pane', instance: 'right' }),
    );
    const sendEachWay = () =>
      act(() => {
        sender.send('event');
        sendByName('named');
        feed.push('source');
      });
    return { ranIn, send: sender.send, sendEachWay };
  }

  const eachWay = ['event', 'named', 'source'].map((payload) => ['message', payload]);

  describe('a replaced runtime.fire', () => {
    it('gets what useEvent fires, until it is restored', async () => {
      const chat = chatTrigger();
      const [sender, screen] = [composer(chat), display(chat)];
      const { runtime } = await mount(sender.view, screen.view);
      await act(() => sender.send('before'));

      const spy = vi.spyOn(runtime, 'fire').mockImplementation(() => {});
      await act(() => sender.send('swallowed'));
      expect(spy.mock.calls).toEqual([['message', 'swallowed']]);
      spy.mockRestore();
      await act(() => sender.send('after'));

      expect(screen.shown).toEqual(['before', 'after']);
    });

    it.each(['before', 'after'])(
      'that is set %s mounting sees every hook fire, each at its own instance',
      async (moment) => {
        const runtime = createRuntime();
        const early = moment === 'before' && vi.spyOn(runtime, 'fire');
        const { ranIn, sendEachWay } = await mountPanes(runtime);
        const spy = early || vi.spyOn(runtime, 'fire');

        await sendEachWay();

        expect(spy.mock.calls).toEqual(eachWay);
        expect(ranIn).toEqual(['left', 'left', 'left']);
      },
    );

    it('may be on a copy of the runtime', async () => {
      const runtime = createRuntime();
      const fire = vi.fn((name: string, payload?: unknown) => runtime.fire(name, payload));
      const { ranIn, sendEachWay } = await mountPanes({ ...runtime, fire });

      await sendEachWay();

      expect(fire.mock.calls).toEqual(eachWay);
      expect(ranIn).toEqual(['left', 'left', 'left']);
    });

    it('leaves what a receiver fires on the runtime for every instance', async () => {
      const runtime = createRuntime();
      const { ranIn, send } = await mountPanes(runtime);
      vi.spyOn(runtime, 'fire');
      chatTrigger({
        id: 'echo',
        reentrant: true,
        schedule: 'sync',
        when: ({ event }) => event.payload === 'hi',
        handler: () => runtime.fire('message', 'to all'),
      });

      await act(() => send('hi'));

      expect(ranIn.sort()).toEqual(['left', 'left', 'right']);
    });

    it('that throws does not move later fires', async () => {
      const runtime = createRuntime();
      const { ranIn, send } = await mountPanes(runtime);
      vi.spyOn(runtime, 'fire').mockImplementationOnce(() => {
        throw new Error('refused');
      });

      expect(() => send('hi')).toThrow('refused');
      await act(() => runtime.fire('message', 'to all'));

      expect(ranIn.sort()).toEqual(['left', 'right']);
    });
  });
}
