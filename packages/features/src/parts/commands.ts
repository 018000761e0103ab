import { beginOutsideRun } from '@triggery/core/internal';
import { appError } from '../errors.ts';
import type { AppState } from '../state.ts';
import type { CommandHandler, RunOptions, Token } from '../types/tokens.ts';
import { setTimer, whenAborted } from '../waiting.ts';
import { partOf } from './table.ts';

type Handling = [handler: CommandHandler<unknown, unknown>, timeout: number];

export async function runCommand(
  app: AppState,
  command: Token,
  params?: unknown,
  { signal: callerSignal }: RunOptions = {},
): Promise<unknown> {
  if (callerSignal?.aborted) throw callerSignal.reason;
  const { owner, value } = partOf(app, command);
  const { name } = command;
  const [handler, timeout] = value as Handling;
  const controller = new AbortController();
  const { signal } = controller;
  const end = beginOutsideRun(app.runtime, `command:${name}`, params);

  const abortAs = (errorName: string, problem: string): void =>
    controller.abort(Object.assign(appError(`Command "${name}" ${problem}.`), { name: errorName }));
  const onCancel = (): void => controller.abort(callerSignal!.reason);
  const onStop = (): void => abortAs('AbortError', 'lost its feature');
  const clearTimer = setTimer(app, timeout, () =>
    abortAs('TimeoutError', `timed out after ${timeout} ms`),
  );
  callerSignal?.addEventListener('abort', onCancel);
  owner.undo!.add(onStop);

  try {
    const result = await Promise.race([whenAborted(signal), handler(params, { signal })]);
    if (signal.aborted) throw signal.reason;
    end('fired');
    return result;
  } catch (error) {
    if (signal.aborted)
      end('aborted', signal.reason?.name === 'TimeoutError' ? 'timeout' : 'cancelled');
    else end('errored', undefined, error);
    throw error;
  } finally {
    clearTimer?.();
    callerSignal?.removeEventListener('abort', onCancel);
    owner.undo?.delete(onStop);
  }
}
