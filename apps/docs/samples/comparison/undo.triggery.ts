import { bindRedux } from '@triggery/redux/source';
import { purged, restored, trashed } from './notes';

export const undo = bindRedux().trigger({
  id: 'undo',
  on: trashed,
  key: ({ action }) => action.payload,
  cancelOn: restored,
  cancelKey: ({ action }) => action.payload,
  async handler({ action, sleep, dispatch }) {
    await sleep(5000);
    dispatch(purged(action.payload));
  },
});
