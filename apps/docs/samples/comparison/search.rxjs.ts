import type { Action } from '@reduxjs/toolkit';
import * as rx from 'rxjs';
import { api, failed, found, typed } from './notes';

export const search = (action$: rx.Observable<Action>) =>
  action$.pipe(
    rx.filter(typed.match),
    rx.switchMap(({ payload }) => {
      const controller = new AbortController();
      return rx.timer(300).pipe(
        rx.mergeMap(() => api.search(payload, controller.signal)),
        rx.map((hits) => found(hits)),
        rx.catchError(() => rx.of(failed())),
        rx.finalize(() => controller.abort()),
      );
    }),
  );
