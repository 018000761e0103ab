import type { Middleware } from '@triggery/core';
import type { StepEvent } from '../types/server.ts';

export interface JobsInHand {
  readonly middleware: Middleware;
  /** The steps that are running for anything but a request. */
  stepNames(): string[];
}

export function trackJobsInHand(): JobsInHand {
  const stepsByRun = new Map<string, string>();
  return {
    middleware: {
      name: 'jobs-in-hand',
      onRunStart({ runId, triggerId, eventName, payload }) {
        if (eventName !== `step:${triggerId}`) return;
        if ((payload as StepEvent).trigger.type !== 'http') stepsByRun.set(runId, triggerId);
      },
      onRunEnd: ({ runId }) => void stepsByRun.delete(runId),
    },
    stepNames: () => [...new Set(stepsByRun.values())],
  };
}
