import { limitWait } from '../context/waiting.ts';
import { attempt } from '../engine/errors.ts';
import { isThenable } from '../engine/promises.ts';
import { addListener, ANY_EVENT } from '../engine/routes.ts';
import { refuseAsyncTest, reportFrom } from '../engine/run.ts';
import type { Fire } from '../engine/state.ts';
import { giveTurn } from '../engine/turns.ts';
import { rejectWait, resolveWait, startWait } from '../engine/waits.ts';
import type { NotAPromise } from '../types/context.ts';
import type { FlowContext } from '../types/flow.ts';
import { expectArgument, liveTaskOf } from './arguments.ts';

interface UntilOptions {
  readonly timeout?: number;
  /** A store, or a source of one. */
  readonly source?: { subscribe(onChange: () => void): () => void };
}

type Truthy<Value> = Exclude<Value, false | 0 | 0n | '' | null | undefined | void>;

/** After every trigger, so that it sees what their actions have changed. */
const LAST = Number.MAX_SAFE_INTEGER;

/**
 * Resolves with the first truthy result of `test()`. It asks now, after each event that reaches
 * this place, and on each change of `source`.
 */
export function until<Value extends NotAPromise>(
  context: FlowContext,
  test: () => Value,
  { timeout, source }: UntilOptions = {},
): Promise<Truthy<Value>> {
  const task = liveTaskOf(context, 'until');
  expectArgument(typeof test === 'function', task, 'until', 'given a function to ask');
  expectArgument(!source || source.subscribe, task, 'source', 'a store, with a subscribe method');

  return startWait(task, 'until', (wait) => {
    function ask(): void {
      try {
        const value = wait.holder && test();
        if (isThenable(value)) {
          refuseAsyncTest(task, value, 'handler', '"until" must be given a test that is not async');
        }
        if (value) resolveWait(wait, value);
      } catch (error) {
        rejectWait(wait, error);
      }
    }
    function hear(fire: Fire): void {
      ask();
      if (!wait.holder) giveTurn(task, fire);
    }

    ask();
    if (!wait.holder) return;
    const stopTimer = limitWait(wait, timeout, () => 'the test given to until did not pass');
    const stopListening = addListener(task.run.copy.place, [ANY_EVENT], hear, 0, task, LAST);
    const onFailure = (error: unknown): unknown => rejectWait(wait, error);
    const unsubscribe = attempt(() => source?.subscribe(ask), onFailure);
    return () => {
      stopListening();
      stopTimer?.();
      attempt(
        () => unsubscribe?.(),
        (error) => reportFrom(task, error, 'listener'),
      );
    };
  });
}
