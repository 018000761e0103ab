import { assign, createActor, fromPromise, setup, type AnyActorRef } from 'xstate';
import type { App } from '../cells/app.ts';
import type { Fire } from '../cells/workloads.ts';
import { batched } from './batch.ts';
import { oneTrigger, times, type Library } from './library.ts';

interface Fired {
  type: string;
  payload: number;
}

function fireOf(actor: AnyActorRef, type: string): Fire {
  return (payload) => actor.send({ type, payload });
}

function requestActor(app: App) {
  return fromPromise<number, number>(({ input }) => app.request(input));
}

export const library: Library = {
  sync(app, { events, triggersPerEvent }) {
    const { createMachine } = setup({
      types: { events: {} as Fired },
      guards: { isEnough: ({ event }) => event.payload >= app.minimum() },
      actions: { deliver: ({ event }) => app.deliver(event.payload) },
    });
    const types = times(events, (index) => `event-${index}`);
    const transition = { guard: 'isEnough', actions: 'deliver' } as const;
    const on = Object.fromEntries(types.map((type) => [type, transition]));
    // A state takes one transition per event, so independent triggers are parallel regions.
    const regions = Object.fromEntries(times(triggersPerEvent, (index) => [`r${index}`, { on }]));
    const machine = createMachine(
      triggersPerEvent === 1 ? { on } : { type: 'parallel', states: regions },
    );
    const actor = createActor(machine).start();
    return types.map((type) => fireOf(actor, type));
  },

  scheduled: (app) => batched(library.sync(app, oneTrigger)[0]!),

  // Entering `requesting` again stops the request that it had invoked.
  takeLatest(app) {
    const machine = setup({
      types: { events: {} as Fired },
      actors: { request: requestActor(app) },
    }).createMachine({
      initial: 'idle',
      on: { event: '.requesting' },
      states: {
        idle: {},
        requesting: {
          invoke: {
            src: 'request',
            input: ({ event }) => event.payload,
            onDone: { target: 'idle', actions: ({ event }) => app.deliver(event.output) },
          },
        },
      },
    });
    return fireOf(createActor(machine).start(), 'event');
  },

  // The context holds the running payload, then the waiting ones.
  queue(app) {
    const machine = setup({
      types: { events: {} as Fired, context: {} as { queue: number[] } },
      actors: { request: requestActor(app) },
    }).createMachine({
      context: { queue: [] },
      initial: 'idle',
      on: {
        event: {
          actions: assign({ queue: ({ context, event }) => [...context.queue, event.payload] }),
        },
      },
      states: {
        idle: {
          always: { guard: ({ context }) => context.queue.length > 0, target: 'requesting' },
        },
        requesting: {
          invoke: {
            src: 'request',
            input: ({ context }) => context.queue[0]!,
            onDone: {
              target: 'idle',
              actions: [
                ({ event }) => app.deliver(event.output),
                assign({ queue: ({ context }) => context.queue.slice(1) }),
              ],
            },
          },
        },
      },
    });
    return fireOf(createActor(machine).start(), 'event');
  },
};
