import type { Runtime, Trigger } from '@triggery/core';
import type { Binding } from './binding.ts';
import type { Chat } from './chat.ts';
import { component, type View } from './views.ts';

interface Display extends Part {
  shown: string[];
}

interface Composer extends Part {
  send(message: string): void;
}

interface Probe extends Part {
  runtime(): Runtime;
}

interface Part {
  view: View;
}

/** The small components that most tests are made of. */
export interface Parts {
  /** Performs `show`. */
  display(trigger: Trigger<Chat>): Display;
  /** Fires `message`. */
  composer(trigger: Trigger<Chat>): Composer;
  /** Offers `user`. */
  session(trigger: Trigger<Chat>, user: string): View;
  /** Finds the active runtime. */
  probe(): Probe;
}

export function createParts({ useAction, useCondition, useEvent, useRuntime }: Binding): Parts {
  /** A component that calls a hook, and the hook's latest result. */
  function capture<T>(useValue: () => T): [View, () => T] {
    let value: T | undefined;
    const view = component(() => {
      value = useValue();
    });
    function latest(): T {
      if (value === undefined) throw new Error('The component has not been set up.');
      return value;
    }
    return [view, latest];
  }

  return {
    display(trigger) {
      const shown: string[] = [];
      return {
        shown,
        view: component(() => useAction(trigger, 'show', (text) => shown.push(text))),
      };
    },
    composer(trigger) {
      const [view, emitter] = capture(() => useEvent(trigger, 'message'));
      return { view, send: (message) => emitter()(message) };
    },
    session: (trigger, user) => component(() => useCondition(trigger, 'user', () => user)),
    probe() {
      const [view, runtime] = capture(useRuntime);
      return { view, runtime };
    },
  };
}
