import { createTestRuntime, fakeScheduler, type TestRuntimeOptions } from '@triggery/testing';

/** A fresh runtime for these triggers, whose time moves only with `advance`. */
export function onFakeClock(
  ...triggers: Extract<TestRuntimeOptions['triggers'], readonly unknown[]>
) {
  const { runtime, advance } = fakeScheduler();
  const chat = createTestRuntime({ triggers, runtime });
  /** How each event ended, oldest first: its reason if it has one, else its status. */
  const outcomes = () => chat.inspector.entries().map(({ status, reason }) => reason ?? status);
  return { chat, advance, outcomes };
}
