import type { TestRuntime, World } from '@triggery/testing';

/** One leg of a call. */
function travel(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, 200 + 800 * Math.random()));
}

/** A world in real time, in which the reader is the only actor. */
export function createLiveWorld(runtime: TestRuntime): World {
  return {
    runtime,
    remote:
      (_name, fn) =>
      (...args) =>
        new Promise((resolve, reject) => {
          const signal = args
            .flatMap((argument) => [argument, Object(argument).signal as unknown])
            .find((candidate) => candidate instanceof AbortSignal);
          signal?.throwIfAborted();
          signal?.addEventListener('abort', () => reject(signal.reason));
          travel()
            .then(() => fn(...(args as unknown as Parameters<typeof fn>)))
            .finally(travel)
            .then((answer) => resolve(answer as never), reject);
        }),
    actor() {},
    always() {},
    run: () => new Promise(() => {}),
  };
}
