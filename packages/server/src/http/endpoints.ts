import { routePathOf } from '../steps/route-path.ts';
import type { Step } from '../types/engine.ts';
import type { HttpTrigger } from '../types/triggers.ts';

/** One HTTP trigger of one step. */
export interface Endpoint {
  readonly step: Step;
  readonly trigger: HttpTrigger;
  readonly triggerIndex: number;
  readonly path: string;
}

export function endpointsOf(steps: readonly Step[]): Endpoint[] {
  return steps.flatMap((step) =>
    step.config.triggers.flatMap((trigger, triggerIndex) =>
      trigger.type === 'http'
        ? [{ step, trigger, triggerIndex, path: routePathOf(trigger.path) }]
        : [],
    ),
  );
}
