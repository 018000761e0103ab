import type { Action } from '@reduxjs/toolkit';
import * as rx from 'rxjs';
import { api, edited, failed, saved } from './notes';

export const save = (action$: rx.Observable<Action>) =>
  action$.pipe(
    rx.filter(edited.match),
    rx.groupBy(({ payload }) => payload.id),
    rx.mergeMap(
      rx.concatMap(({ payload: note }) =>
        api.save(note).then(
          () => saved(note),
          () => failed(),
        ),
      ),
    ),
  );
