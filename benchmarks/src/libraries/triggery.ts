import {
  createRuntime,
  createTrigger,
  type Runtime,
  type Trigger,
  type TriggerConfig,
} from '@triggery/core';
import type { App } from '../cells/app.ts';
import type { Fire } from '../cells/workloads.ts';
import { times, type Library, type Shape } from './library.ts';

export interface Schema {
  events: Record<string, number>;
  conditions: { minimum: number };
  actions: { deliver: number };
}

type Config = TriggerConfig<Schema>;

export const deliverIfEnough: Config['handler'] = ({ event, conditions, actions }) => {
  if (event.payload >= conditions.minimum!) actions.deliver?.(event.payload);
};

export function requestAndDeliver(app: App): Config['handler'] {
  return async ({ event, actions }) => {
    const answer = await app.request(event.payload);
    actions.deliver?.(answer);
  };
}

export function registerPorts(runtime: Runtime, id: string, app: App): void {
  runtime.registerCondition(id, 'minimum', app.minimum);
  runtime.registerAction(id, 'deliver', app.deliver);
}

/** Adds a trigger with its ports. Like the peers, it runs within the fire unless told otherwise. */
export function addTrigger(runtime: Runtime, app: App, config: Config): Trigger<Schema> {
  const trigger = createTrigger<Schema>({ schedule: 'sync', ...config }, runtime);
  registerPorts(runtime, config.id, app);
  return trigger;
}

/** A runtime with one trigger. */
export function connectOne(app: App, config: Omit<Config, 'id' | 'events'>): Fire {
  const runtime = createRuntime();
  const trigger = addTrigger(runtime, app, { id: 'trigger', events: ['event'], ...config });
  return runtime.emitter(trigger, 'event');
}

export function connectMany(
  app: App,
  { events, triggersPerEvent }: Shape,
  runtime: Runtime = createRuntime(),
): Fire[] {
  return times(events, (eventIndex) => {
    const name = `event-${eventIndex}`;
    const [first] = times(triggersPerEvent, (index) =>
      addTrigger(runtime, app, {
        id: `${name}-trigger-${index}`,
        events: [name],
        required: ['minimum'],
        handler: deliverIfEnough,
      }),
    );
    return runtime.emitter(first!, name);
  });
}

export const library: Library = {
  sync: connectMany,

  scheduled: (app) =>
    connectOne(app, { schedule: 'microtask', required: ['minimum'], handler: deliverIfEnough }),

  takeLatest: (app) =>
    connectOne(app, { concurrency: 'take-latest', handler: requestAndDeliver(app) }),

  queue: (app) => connectOne(app, { concurrency: 'queue', handler: requestAndDeliver(app) }),
};
