// Searches as the user types.
import type { SagaIterator, Task } from 'redux-saga';
import {
  all,
  apply,
  call,
  cancel,
  cancelled,
  debounce,
  delay,
  fork,
  join,
  put as send,
  race,
  retry,
  select,
  take,
  takeEvery,
  takeLatest,
  takeLeading,
  throttle,
} from 'redux-saga/effects';
import { confirmed, LOG_OUT, opened, said, SAVE, SEARCH, type TextAction } from './actions.ts';
import { countPlus } from './reducer.ts';
import announce, { insist } from './shared/requests.ts';
import { cache, request, toast } from './world.ts';

/** Shows a spinner until the newest search ends. */
function* search({ text }: TextAction): SagaIterator {
  yield send(said('busy'));
  try {
    // The server is slow.
    const hits: string = yield call(request, text);
    yield send(said(hits));
  } catch (error) {
    yield send(said((error as Error).message));
  } finally {
    yield send(said('idle'));
  }
}

function* suggest(action: TextAction): SagaIterator {
  try {
    toast(yield call(insist, action.text));
    yield call(announce, 'suggested');
  } catch {
    toast('no suggestions');
  } finally {
    if (yield cancelled()) {
      yield send(said('gave up'));
    }
  }
  toast('after');
}

function* save(mode: string, action: TextAction): SagaIterator {
  for (const part of ['head', action.text]) {
    try {
      yield call(request, `${mode} ${part}`, 11);
    } catch {
      continue;
    } finally {
      const wasCancelled: boolean = yield cancelled();
      yield call(request, `unlock ${wasCancelled}`, 3);
      yield send(said('unlocked'));
    }
    toast(part);
  }
}

function* tick(): SagaIterator {
  for (let ticks = 0; ; ticks++) {
    yield delay(13);
    yield send(said(ticks));
  }
}

function* open(action: ReturnType<typeof opened>): SagaIterator {
  const ticker: Task = yield fork(tick);
  const { answer, late } = yield race({
    answer: take(confirmed),
    out: take(LOG_OUT),
    late: delay(60),
  });
  yield cancel(ticker);
  yield send(said([action.payload, answer?.payload, late]));
}

function* loadBoth(text: string): SagaIterator {
  const slow: Task<string> = yield fork(request, 'slow', 41);
  yield fork(function* () {
    yield delay(59);
    toast('last');
  });
  const [first, second] = yield all([call(request, text, 5), call(insist, 'second')]);
  return [first, second, yield join(slow)];
}

function* clear({ text }: TextAction): SagaIterator {
  try {
    yield send(said(yield call(loadBoth, text)));
    yield all(['a', 'b'].map((name) => call(request, name + text, name === 'a' ? 9 : 2)));
    yield all([send(said('one')), send(said('two'))]);
  } catch (error) {
    toast(String(error));
  }
}

export default function* root(): SagaIterator {
  // The newest search wins.
  yield takeLatest(SEARCH.TYPED, search);
  yield takeLatest('suggest', suggest);
  yield all([
    takeLatest(SAVE, save, 'draft'),
    takeEvery(opened, open),
    takeLeading([SEARCH.CLEARED, 'reset'], clear),
    debounce(30, 'hint', function* ({ text }: TextAction) {
      yield send(said([text, yield select(countPlus, 100)]));
    }),
    throttle(50, 'scroll', (action: TextAction) => announce(action.text)),
    takeEvery(
      (action: { type: string }) => action.type.startsWith('peek/'),
      function* (): SagaIterator {
        toast(yield call([cache, 'read'], 'a'));
        toast(yield apply(cache, cache.read, ['b']));
        try {
          yield retry(2, 5, request, 'flaky!');
        } catch {
          toast('flaked');
        }
      },
    ),
  ]);
}
