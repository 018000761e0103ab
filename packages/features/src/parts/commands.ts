import { beginOutsideRun, clockOf } from '@triggery/core/internal';
import { appError } from '../errors.ts';
import type { AppState } from '../state.ts';
import type { CommandHandler, RunOptions } from '../types/tokens.ts';
import { partOf } from './table.ts';

export type Handling = [handler: CommandHandler<unknown, unknown>, timeout: number];

// Platforms fire a longer timer at once.
const LONGEST_DELAY = 2 ** 31 - 1;

export async function runCommand(
  app: AppState,
  { name }: { readonly name: string },
  params?: unknown,
  { signal: callerSignal }: RunOptions = {},
): Promise<unknown> {
  if (callerSignal?.aborted) throw callerSignal.reason;
  const { owner, value } = partOf(app, 'command', name);
  const [handler, timeout] = value as Handling;
  const clock = clockOf(app.runtime);
  const controller = new AbortController();
  const { signal } = controller;
  const end = beginOutsideRun(app.runtime, `command:${name}`, params);
  let abortReason = 'cancelled';

  const abortAs = (errorName: string, problem: string): void =>
    controller.abort(Object.assign(appError(`Command "${name}" ${problem}.`), { name: errorName }));
  const onCancel = (): void => controller.abort(callerSignal!.reason);
  const onStop = (): void => abortAs('AbortError', 'lost its feature');
  const onTimeout = (): void => {
    abortReason = 'timeout';
    abortAs('TimeoutError', `timed out after ${timeout} ms`);
  };
  const timer = timeout <= LONGEST_DELAY ? clock.setTimeout(onTimeout, timeout) : undefined;
  callerSignal?.addEventListener('abort', onCancel);
  owner.undo!.add(onStop);

  try {
    const result = await new Promise((resolve, reject) => {
      signal.addEventListener('abort', () => reject(signal.reason));
      Promise.resolve(handler(params, { signal })).then(resolve, reject);
    });
    end('fired');
    return result;
  } catch (error) {
    if (signal.aborted) end('aborted', abortReason);
    else end('errored', undefined, error);
    throw error;
  } finally {
    if (timer !== undefined) clock.clearTimeout(timer);
    callerSignal?.removeEventListener('abort', onCancel);
    owner.undo?.delete(onStop);
  }
}
