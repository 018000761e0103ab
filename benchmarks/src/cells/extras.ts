import { createRuntime } from '@triggery/core';
import { oneTrigger } from '../libraries/library.ts';
import {
  connectMany,
  connectOne,
  deliverIfEnough,
  requestAndDeliver,
} from '../libraries/triggery.ts';
import type { ExtraName } from './names.ts';
import {
  overlappingWorkload,
  syncWorkload,
  takeLatestWorkload,
  type Workload,
} from './workloads.ts';

/**
 * Compiles the usual handler again. Closures of one function share their code and type feedback;
 * the handlers of a real app do not. The comment keeps V8 from reusing an earlier compilation.
 */
function distinctHandler(index: number): typeof deliverIfEnough {
  return new Function(`return ${deliverIfEnough.toString()} // handler ${index}`)();
}

export const extras: Record<ExtraName, () => Workload> = {
  inspector: () =>
    syncWorkload((app) => connectMany(app, oneTrigger, createRuntime({ inspector: true }))),

  signal: () =>
    takeLatestWorkload(
      (app) =>
        connectOne(app, {
          async handler({ event, actions, signal }) {
            const answer = await app.request(event.payload);
            if (!signal.aborted) actions.deliver?.(answer);
          },
        }),
      10,
    ),

  'distinct-handlers': () =>
    syncWorkload((app) =>
      connectMany(app, { events: 100, triggersPerEvent: 1 }, createRuntime(), distinctHandler),
    ),

  keys: () =>
    overlappingWorkload(
      (app) => connectOne(app, { key: (event) => event.payload, handler: requestAndDeliver(app) }),
      10_000,
    ),
};
