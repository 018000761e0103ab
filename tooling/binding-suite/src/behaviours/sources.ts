import { describe, expect, it } from 'vitest';
import { chatTrigger } from '../chat.ts';
import type { Stage } from '../stage.ts';
import { component, mountedWhile, scope } from '../views.ts';

export function createFeed() {
  const listeners = new Set<(value: string) => void>();
  return {
    listeners,
    subscriptionsMade: 0,
    // A method that needs its `this`, as a class-based source has.
    subscribe(emit: (value: string) => void) {
      this.subscriptionsMade++;
      listeners.add(emit);
      return () => void listeners.delete(emit);
    },
    push: (value: string) => listeners.forEach((emit) => emit(value)),
  };
}

export function describeSources(stage: Stage): void {
  const { act, mount, state, input, display, useSourceEvent } = stage;

  describe('useSourceEvent', () => {
    it('fires each value while mounted, then unsubscribes', async () => {
      const chat = chatTrigger();
      const [feed, screen, present] = [createFeed(), display(chat), state(true)];
      const bridge = component(() => useSourceEvent(chat, 'message', feed));
      await mount(mountedWhile(present, bridge), screen.view);

      await act(() => ['one', 'one', 'two'].forEach(feed.push));
      await act(() => present.set(false));

      expect(screen.shown).toEqual(['one', 'one', 'two']);
      expect(feed.listeners.size).toBe(0);
    });

    it('keeps its subscription through updates', async () => {
      const chat = chatTrigger();
      const [feed, count] = [createFeed(), state(0)];
      await mount(
        component(() => {
          input(count);
          useSourceEvent(chat, 'message', feed);
        }),
      );
      const { subscriptionsMade } = feed;

      await act(() => count.set(1));

      expect(feed.subscriptionsMade).toBe(subscriptionsMade);
      expect(feed.listeners.size).toBe(1);
    });

    it('delivers a value emitted on subscription to ports that mount with it', async () => {
      const chat = chatTrigger();
      const screen = display(chat);
      const replaying = {
        subscribe(emit: (value: string) => void) {
          emit('current');
          return () => {};
        },
      };

      await mount(component(() => useSourceEvent(chat, 'message', replaying), screen.view));

      expect(screen.shown).toContain('current');
    });

    it('fires from its scope instance', async () => {
      const chat = chatTrigger({ scope: 'pane' });
      const [feed, left, right] = [createFeed(), display(chat), display(chat)];
      const bridge = component(() => useSourceEvent(chat, 'message', feed));
      await mount(
        scope({ id: 'pane', instance: 'left' }, bridge, left.view),
        scope({ id: 'pane', instance: 'right' }, right.view),
      );

      await act(() => feed.push('hi'));

      expect([left.shown, right.shown]).toEqual([['hi'], []]);
    });
  });
}
