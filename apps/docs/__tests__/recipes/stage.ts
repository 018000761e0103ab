import { fakeScheduler } from '@triggery/testing';
import { onTestFinished, vi } from 'vitest';

/**
 * A runtime on the fake clock, and a `fetch` whose requests the test answers in any order.
 * With `ignoreAborts`, an answer arrives although its request was aborted, as one already read does.
 */
export function createStage(triggers, { ignoreAborts = false } = {}) {
  const errors = [];
  const scheduler = fakeScheduler({ triggers, onError: (error) => errors.push(error) });
  const requests = [];

  vi.stubGlobal('fetch', (url, init = {}) => {
    const settle = async (how) => {
      how();
      await scheduler.advance(0);
    };
    return new Promise((resolve, reject) => {
      if (!ignoreAborts) init.signal?.addEventListener('abort', () => reject(init.signal.reason));
      requests.push({
        ...init,
        url,
        at: scheduler.now(),
        answer: (status, body) =>
          settle(() => resolve({ status, ok: status < 300, json: async () => body })),
        fail: () => settle(() => reject(new TypeError('Failed to fetch'))),
      });
    });
  });
  onTestFinished(() => {
    scheduler.runtime.dispose();
    vi.unstubAllGlobals();
    vi.restoreAllMocks();
  });
  // A late answer makes an aborted run call an action, which warns.
  if (ignoreAborts) vi.spyOn(console, 'warn').mockImplementation(() => {});

  return {
    ...scheduler,
    requests,
    errors,
    async fire(name, payload?) {
      scheduler.runtime.fire(name, payload);
      await scheduler.advance(0);
    },
    /** The payloads that an action is called with, as a list that grows. */
    record(trigger, action) {
      const payloads = [];
      scheduler.runtime.mockAction(trigger, action, (payload) => void payloads.push(payload));
      return payloads;
    },
  };
}
