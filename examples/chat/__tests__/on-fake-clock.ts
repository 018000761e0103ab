import type { AnyTrigger } from '@triggery/core';
import { createTestRuntime, fakeScheduler } from '@triggery/testing';

/** A fresh runtime for this trigger, whose time moves only with `advance`. */
export function onFakeClock(trigger: AnyTrigger) {
  const { runtime, advance } = fakeScheduler();
  const chat = createTestRuntime({ triggers: [trigger], runtime });
  /** How each event ended, oldest first: its reason if it has one, else its status. */
  const outcomes = () => chat.inspector.entries().map(({ status, reason }) => reason ?? status);
  return { chat, advance, outcomes };
}
