import type { Action } from '@reduxjs/toolkit';
import * as rx from 'rxjs';
import { purged, restored, trashed } from './notes';

export const undo = (action$: rx.Observable<Action>) =>
  action$.pipe(
    rx.filter(trashed.match),
    rx.mergeMap(({ payload: id }) => {
      const undone = action$.pipe(
        rx.filter(
          (action) => restored.match(action) && action.payload === id,
        ),
      );
      return rx.timer(5000).pipe(
        rx.takeUntil(undone),
        rx.map(() => purged(id)),
      );
    }),
  );
