import type { Middleware } from '@triggery/core';
import type { QueueDepth, Store } from './types/store.ts';

/** A middleware with a function under this key, as `@triggery/otel`'s has, may read the queues. */
const OBSERVE_QUEUES = Symbol.for('triggery.observeQueues');

type Measure = () => Promise<{ queues: QueueDepth[]; deadLetters: number }>;

interface Observer {
  readonly [OBSERVE_QUEUES]?: (measure: Measure) => () => void;
}

/** Gives the functions that stop the observers. */
export function startQueueObservers(
  middleware: readonly Middleware[],
  store: Store,
): (() => void)[] {
  const measure: Measure = async () => ({
    queues: await store.queueDepths(),
    deadLetters: await store.countDeadLetters(),
  });
  return middleware.flatMap((each) => (each as Observer)[OBSERVE_QUEUES]?.(measure) ?? []);
}
