import { bindRedux } from '@triggery/redux/source';
import { api, edited, failed, saved } from './notes';

export const save = bindRedux().trigger({
  id: 'save',
  on: edited,
  key: ({ action }) => action.payload.id,
  concurrency: 'queue',
  async handler({ action, dispatch }) {
    try {
      await api.save(action.payload);
      dispatch(saved(action.payload));
    } catch {
      dispatch(failed());
    }
  },
});
