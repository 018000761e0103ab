import { createRuntime } from '@triggery/core';
import { oneTrigger } from '../libraries/library.ts';
import { connectMany, connectOne, requestAndDeliver } from '../libraries/triggery.ts';
import type { ExtraName } from './names.ts';
import { connectRxjs, connectTriggery } from './own-code.ts';
import {
  overlappingWorkload,
  syncWorkload,
  takeLatestWorkload,
  type Workload,
} from './workloads.ts';

export const extras: Record<ExtraName, () => Workload> = {
  'by-name': () =>
    syncWorkload((app) => {
      const runtime = createRuntime();
      connectMany(app, oneTrigger, runtime);
      return [(payload) => runtime.fire('event-0', payload)];
    }),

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

  'own-code': () => syncWorkload(connectTriggery),

  'own-code-rxjs': () => syncWorkload(connectRxjs),

  keys: () =>
    overlappingWorkload(
      (app) => connectOne(app, { key: (event) => event.payload, handler: requestAndDeliver(app) }),
      10_000,
    ),
};
