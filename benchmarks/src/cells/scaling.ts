import { createRuntime, createTrigger, openScope } from '@triggery/core';
import { times } from '../libraries/library.ts';
import {
  connectMany,
  deliverIfEnough,
  library,
  registerPorts,
  type Schema,
} from '../libraries/triggery.ts';
import type { App } from './app.ts';
import type { ScalingName } from './names.ts';
import { onManyTriggers, onOneName, onOneTrigger, portsWorkload } from './ports.ts';
import { scheduledWorkload, syncWorkload, type Fire, type Workload } from './workloads.ts';

function fireAmongTriggers(app: App, unrelated: number): Fire {
  const fires = connectMany(app, { events: unrelated + 1, triggersPerEvent: 1 });
  return fires[Math.floor(unrelated / 2)]!;
}

function fireAmongInstances(app: App, instances: number): Fire {
  const runtime = createRuntime();
  const trigger = createTrigger<Schema>(
    {
      id: 'row-trigger',
      scope: 'row',
      events: ['event'],
      schedule: 'sync',
      required: ['minimum'],
      handler: deliverIfEnough,
    },
    runtime,
  );
  const rows = times(instances, (index) => openScope(runtime, 'row', `row-${index}`));
  for (const row of rows) registerPorts(row, trigger.id, app);
  return rows[Math.floor(instances / 2)]!.emitter(trigger, 'event');
}

export const scaling: Record<ScalingName, (size: number) => Workload> = {
  unrelated: (size) => syncWorkload((app) => [fireAmongTriggers(app, size)]),
  instances: (size) => syncWorkload((app) => [fireAmongInstances(app, size)]),
  burst: (size) => scheduledWorkload(library.scheduled, size),
  'ports-many-triggers': (size) => portsWorkload(onManyTriggers, size),
  'ports-one-trigger': (size) => portsWorkload(onOneTrigger, size),
  'ports-one-name': (size) => portsWorkload(onOneName, size),
};
