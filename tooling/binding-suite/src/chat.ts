import { createTrigger, type CreateTriggerConfig } from '@triggery/core';
import type { Runtime, Trigger } from '@triggery/core';
import { disposeAfterTest } from './isolation.ts';

export interface Chat {
  events: { message: string; ping: void };
  conditions: { user: string };
  actions: { show: string; confirm: string };
  results: { confirm: boolean };
}

export type ChatConfig = Partial<CreateTriggerConfig<Chat>>;

/** Unless told otherwise, shows each `message`, as `user: message` if there is a user. */
export function chatTrigger(config: ChatConfig = {}, runtime?: Runtime): Trigger<Chat> {
  const trigger = createTrigger<Chat>(
    {
      id: 'chat',
      events: ['message'],
      handler({ event, conditions, actions }) {
        const text = String(event.payload);
        actions.show?.(conditions.user ? `${conditions.user}: ${text}` : text);
      },
      ...config,
    },
    runtime,
  );
  return disposeAfterTest(trigger);
}

export interface SlowChat {
  trigger: Trigger<Chat>;
  /** Lets the run for that message show it and end. */
  finish(message: string): void;
  /** Why that message's run was aborted, if it was. */
  abortReason(message: string): string | undefined;
}

/** A chat trigger whose runs stay in flight until the test finishes them. */
export function slowChatTrigger(config: ChatConfig = {}): SlowChat {
  const runs = new Map<unknown, { finish(): void; signal: AbortSignal }>();
  const trigger = chatTrigger({
    async handler({ event, actions, signal }) {
      await new Promise<void>((finish) => runs.set(event.payload, { finish, signal }));
      if (!signal.aborted) actions.show?.(String(event.payload));
    },
    ...config,
  });

  function runOf(message: string) {
    const run = runs.get(message);
    if (!run) throw new Error(`No run started for "${message}".`);
    return run;
  }

  return {
    trigger,
    finish: (message) => runOf(message).finish(),
    abortReason: (message) => (runOf(message).signal.reason as Error | undefined)?.message,
  };
}

/** The runtime's records, oldest first, each as its reason or else its status. */
export function outcomes(runtime: Runtime): string[] {
  return runtime.inspector.entries().map(({ status, reason }) => reason ?? status);
}
