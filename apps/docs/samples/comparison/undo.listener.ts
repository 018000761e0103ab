import type { TypedStartListening } from '@reduxjs/toolkit';
import { purged, restored, trashed } from './notes';

export function undo(startListening: TypedStartListening<unknown>) {
  startListening({
    actionCreator: trashed,
    async effect({ payload: id }, { condition, dispatch }) {
      const undone = await condition(
        (action) => restored.match(action) && action.payload === id,
        5000,
      );
      if (!undone) dispatch(purged(id));
    },
  });
}
