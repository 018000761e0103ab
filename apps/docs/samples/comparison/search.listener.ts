import type { TypedStartListening } from '@reduxjs/toolkit';
import { api, failed, found, typed } from './notes';

export function search(startListening: TypedStartListening<unknown>) {
  startListening({
    actionCreator: typed,
    async effect({ payload }, listener) {
      const { delay, pause, signal, dispatch } = listener;
      listener.cancelActiveListeners();
      await delay(300);
      try {
        dispatch(found(await pause(api.search(payload, signal))));
      } catch {
        if (!signal.aborted) dispatch(failed());
      }
    },
  });
}
