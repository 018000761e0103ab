const MICROTASK_TURNS = 1_000;

/** Lets promise chains of up to a thousand links finish. No timer can run meanwhile. */
export async function flushMicrotasks(): Promise<void> {
  for (let turn = 0; turn < MICROTASK_TURNS; turn++) await undefined;
}

/**
 * Lets promise chains of any length finish, by waiting for the next task. That task is a message,
 * because a test runner may have faked every kind of timer.
 */
export function finishPromiseChains(): Promise<void> {
  // Some simulated DOMs hide the constructor.
  if (typeof MessageChannel === 'undefined') return flushMicrotasks();
  return new Promise((resolve) => {
    const { port1: receiver, port2: sender } = new MessageChannel();
    receiver.onmessage = () => {
      receiver.close();
      resolve();
    };
    sender.postMessage(undefined);
  });
}
