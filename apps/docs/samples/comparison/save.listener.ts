import type { TypedStartListening } from '@reduxjs/toolkit';
import { api, edited, failed, saved } from './notes';

export function save(startListening: TypedStartListening<unknown>) {
  const latest = new Map<string, Promise<unknown>>();
  startListening({
    actionCreator: edited,
    effect({ payload: note }, { dispatch }) {
      const done = Promise.resolve(latest.get(note.id))
        .then(() => api.save(note))
        .then(
          () => dispatch(saved(note)),
          () => dispatch(failed()),
        );
      latest.set(note.id, done);
    },
  });
}
