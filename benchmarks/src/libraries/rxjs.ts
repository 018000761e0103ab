import { concatMap, filter, Subject, switchMap } from 'rxjs';
import { batched } from './batch.ts';
import { oneTrigger, times, type Library } from './library.ts';

export const library: Library = {
  sync: (app, { events, triggersPerEvent }) =>
    times(events, () => {
      const event = new Subject<number>();
      times(triggersPerEvent, () =>
        event.pipe(filter((payload) => payload >= app.minimum())).subscribe(app.deliver),
      );
      return (payload) => event.next(payload);
    }),

  // `observeOn(asapScheduler)` does the same, but is far slower: it makes an action per value.
  scheduled: (app) => batched(library.sync(app, oneTrigger)[0]!),

  takeLatest(app) {
    const event = new Subject<number>();
    event.pipe(switchMap((payload) => app.request(payload))).subscribe(app.deliver);
    return (payload) => event.next(payload);
  },

  queue(app) {
    const event = new Subject<number>();
    event.pipe(concatMap((payload) => app.request(payload))).subscribe(app.deliver);
    return (payload) => event.next(payload);
  },
};
