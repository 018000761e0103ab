import { createEffect, createEvent, createStore, restore, sample } from 'effector';
import { batched } from './batch.ts';
import { oneTrigger, times, type Library } from './library.ts';

export const library: Library = {
  sync: (app, { events, triggersPerEvent }) =>
    times(events, () => {
      const event = createEvent<number>();
      times(triggersPerEvent, () =>
        event.filter({ fn: (payload) => payload >= app.minimum() }).watch(app.deliver),
      );
      return event;
    }),

  scheduled: (app) => batched(library.sync(app, oneTrigger)[0]!),

  // Effects cannot be cancelled, so an answer is compared with the latest payload.
  takeLatest(app) {
    const event = createEvent<number>();
    const requestFx = createEffect(app.request);
    sample({ clock: event, target: requestFx });
    sample({
      clock: requestFx.done,
      source: restore(event, null),
      filter: (latest, { params }) => params === latest,
      fn: (_latest, { result }) => result,
    }).watch(app.deliver);
    return event;
  },

  // There is no built-in queue. A store holds the running payload, then the waiting ones.
  queue(app) {
    const event = createEvent<number>();
    const requestFx = createEffect(app.request);
    requestFx.doneData.watch(app.deliver);
    const $queue = createStore<number[]>([])
      .on(event, (queue, payload) => [...queue, payload])
      .on(requestFx.doneData, (queue) => queue.slice(1));
    const startWhenIdle = { clock: event, filter: (queue: number[]) => queue.length === 1 };
    const startNext = { clock: requestFx.doneData, filter: (queue: number[]) => queue.length > 0 };
    for (const { clock, filter } of [startWhenIdle, startNext]) {
      sample({ clock, source: $queue, filter, fn: (queue) => queue[0]!, target: requestFx });
    }
    return event;
  },
};
