import { reasonOf, runOutside } from '@triggery/core/internal';
import { appError } from '../errors.ts';
import type { AppState } from '../state.ts';
import type { CommandHandler, RunOptions, Token } from '../types/tokens.ts';
import { partOf } from './table.ts';

export type Handling = [handler: CommandHandler<unknown, unknown>, timeout: number];

export async function runCommand(
  app: AppState,
  command: Token,
  params?: unknown,
  { signal }: RunOptions = {},
): Promise<unknown> {
  if (signal?.aborted) throw reasonOf(signal);
  const { owner, value } = partOf(app, command);
  const { name } = command;
  const [handler, timeout] = value as Handling;
  const errorOf = (errorName: string, problem: string): Error =>
    Object.assign(appError(`Command "${name}" ${problem}.`), { name: errorName });
  const timeoutError = (): Error => errorOf('TimeoutError', `timed out after ${timeout} ms`);

  let onStop!: () => void;
  try {
    const limits = { signal, timeout, timeoutError };
    return await runOutside(app.runtime, `command:${name}`, params, limits, (run) => {
      onStop = () => run.abort(errorOf('AbortError', 'lost its feature'));
      owner.undo!.add(onStop);
      return handler(params, { signal: run.signal });
    });
  } finally {
    owner.undo?.delete(onStop);
  }
}
