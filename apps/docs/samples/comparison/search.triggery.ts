import { bindRedux } from '@triggery/redux/source';
import { api, failed, found, typed } from './notes';

export const search = bindRedux().trigger({
  id: 'search',
  on: typed,
  concurrency: 'take-latest',
  async handler({ action, sleep, signal, dispatch }) {
    await sleep(300);
    try {
      dispatch(found(await api.search(action.payload, signal)));
    } catch {
      if (!signal.aborted) dispatch(failed());
    }
  },
});
