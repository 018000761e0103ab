import {
  metrics,
  type BatchObservableCallback,
  type Counter,
  type Meter,
} from '@opentelemetry/api';

/** `@triggery/server` calls a middleware's function under this key when it starts. */
export const OBSERVE_QUEUES = Symbol.for('triggery.observeQueues');

interface QueueDepth {
  readonly stepName: string;
  readonly topic: string;
  readonly waiting: number;
  readonly active: number;
  readonly ageSeconds: number;
}

type Measure = () => Promise<{ queues: readonly QueueDepth[]; deadLetters: number }>;

export interface QueueMetrics {
  /** Gives the function that stops. */
  observe(measure: Measure): () => void;
  countFailure(stepName: string): void;
}

/** A step may have two triggers on one topic, whose queues must not report over each other. */
function mergeAlike(queues: readonly QueueDepth[]): Iterable<QueueDepth> {
  const merged = new Map<string, QueueDepth>();
  for (const queue of queues) {
    const key = JSON.stringify([queue.stepName, queue.topic]);
    const { waiting = 0, active = 0, ageSeconds = 0 } = merged.get(key) ?? {};
    merged.set(key, {
      ...queue,
      waiting: waiting + queue.waiting,
      active: active + queue.active,
      ageSeconds: Math.max(ageSeconds, queue.ageSeconds),
    });
  }
  return merged.values();
}

export function queueMetrics(given: Meter | undefined): QueueMetrics {
  let failures: Counter | undefined;

  function observe(measure: Measure): () => void {
    // Asked for only now: unlike a tracer, a meter from before the SDK's start stays a no-op.
    const meter = given ?? metrics.getMeter('@triggery/otel');
    const gauge = (name: string, unit: string, description: string) =>
      meter.createObservableGauge(`triggery.queue.${name}`, { unit, description });
    const waiting = gauge('waiting', '{job}', 'Jobs that no process has taken');
    const active = gauge('active', '{job}', 'Jobs that a process holds');
    const age = gauge('age', 's', 'How long the oldest waiting job has been due');
    const dead = gauge('dead_letters', '{job}', 'Dead letters in the store');
    failures = meter.createCounter('triggery.queue.failures', {
      unit: '{attempt}',
      description: 'Attempts at a job that threw or timed out',
    });

    const collect: BatchObservableCallback = async (result) => {
      const { queues, deadLetters } = await measure();
      result.observe(dead, deadLetters);
      for (const queue of mergeAlike(queues)) {
        const attributes = { 'triggery.trigger': queue.stepName, 'triggery.topic': queue.topic };
        result.observe(waiting, queue.waiting, attributes);
        result.observe(active, queue.active, attributes);
        result.observe(age, queue.ageSeconds, attributes);
      }
    };
    const gauges = [waiting, active, age, dead];
    meter.addBatchObservableCallback(collect, gauges);
    return () => meter.removeBatchObservableCallback(collect, gauges);
  }

  return { observe, countFailure: (step) => failures?.add(1, { 'triggery.trigger': step }) };
}
