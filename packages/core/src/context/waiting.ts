import { abortErrorOf, onAbort } from '../engine/abort.ts';
import { expectTime, triggerError } from '../engine/errors.ts';
import { listen } from '../engine/routes.ts';
import { detailsOf } from '../engine/run.ts';
import type { Run } from '../engine/state.ts';
import { setTimer } from '../engine/timers.ts';
import type { WaitForOptions } from '../types/context.ts';
import { admitCall, handlersOf, performWatched, type Rejecter } from './perform.ts';

type Begin = (resolve: (value?: unknown) => void, reject: Rejecter) => (() => void) | void;

/** A promise that rejects when its run is aborted. `begin` may return its clean-up. */
function abortable(run: Run, begin: Begin): Promise<unknown> {
  let open = true;
  let cleanUp: (() => void) | void;
  let aborted: () => void;

  function close(): boolean {
    const wasOpen = open;
    open = false;
    cleanUp?.();
    run.details?.onAbort?.delete(aborted);
    return wasOpen;
  }

  const promise = new Promise((resolve, reject) => {
    aborted = () => {
      close();
      // An abort is no error, also where nobody awaits this promise.
      promise.catch(() => {});
      reject(abortErrorOf(run));
    };
    cleanUp = begin(
      (value) => {
        close();
        resolve(value);
      },
      (error) => {
        reject(error);
        return close();
      },
    );
  });
  if (open) onAbort(run, aborted!);
  return promise;
}

export function sleep(run: Run, ms: number): Promise<unknown> {
  return abortable(run, (resolve) => {
    expectTime(ms, run.copy.config.id, 'sleep');
    return setTimer({ run, onDue: resolve }, ms);
  });
}

export function call(run: Run, name: string, payload: unknown): Promise<unknown> {
  return abortable(run, (resolve, reject) => {
    const ports = handlersOf(run, name);
    if (!admitCall(run, name, payload)) return;
    if (ports) {
      void Promise.resolve(performWatched(run, name, payload, ports, reject)).then(resolve);
    } else if (!run.abortReason) {
      reject(triggerError(run.copy.config.id, `nothing handles "${name}". Register a handler`));
    }
  });
}

export function waitFor(
  run: Run,
  name: string,
  { filter, timeout }: WaitForOptions<unknown> = {},
): Promise<unknown> {
  return abortable(run, (resolve, reject) => {
    const { copy } = run;
    expectTime(timeout ?? 0, copy.config.id, 'timeout');

    const hear = (payload: unknown): void => {
      try {
        if (!filter || filter(payload)) resolve(payload);
      } catch (error) {
        reject(error);
      }
    };
    const onDue = (): void => {
      const error = triggerError(copy.config.id, `no "${name}" came within ${timeout} ms`);
      reject(Object.assign(error, { name: 'TimeoutError' }));
    };
    const stopListening = listen(copy.place, name, hear, run);
    const clearTimer = timeout === undefined ? timeout : setTimer({ run, onDue }, timeout);

    const onEnd = (detailsOf(run).onEnd ??= new Set());
    const stop = (): void => {
      stopListening();
      clearTimer?.();
      onEnd.delete(stopIfAsync);
    };
    // An async run that has ended has stopped waiting, as when this lost a `Promise.race`.
    const stopIfAsync = (): unknown => run.inHandler || stop();
    onEnd.add(stopIfAsync);
    return stop;
  });
}
