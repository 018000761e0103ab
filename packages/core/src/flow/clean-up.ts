import { startTimer } from '../engine/clock.ts';
import { expectTime, reportLimit } from '../engine/errors.ts';
import { isAbortOf, reportOfRun } from '../engine/run.ts';
import { addWork } from '../engine/settled.ts';
import type { Task } from '../engine/state.ts';
import { abort } from '../engine/task.ts';
import { detachAllIfClosed } from '../engine/wiring.ts';
import type { FlowContext, FlowTask } from '../types/flow.ts';
import type { Uninferred } from '../types/uninferred.ts';
import { expectTask, liveTaskOf } from './arguments.ts';
import { branchOf, type CleanUp } from './branch.ts';
import { createTask, startTask, type Code } from './children.ts';

/** A clean-up often awaits what its task was awaiting, and so meets the same error or abort. */
function isOwnersError(owner: Task, error: unknown): boolean {
  return isAbortOf(owner, error) || (!!error && error === owner.details?.failure?.error);
}

/** It is nobody's child, so only its timeout and the runtime's disposal stop it. */
function runCleanUp(owner: Task, code: Code, timeout: number, onEnded?: () => void): void {
  const { run } = owner;
  const { copy } = run;
  const { engine } = copy;
  const onDispose = (): void => abort(task, 'runtime-disposed');
  const stopTimer = startTimer(engine.clock, timeout, () => {
    reportLimit(run, 'timeout', `a clean-up exceeded its timeout of ${timeout} ms`);
    abort(task, 'timeout');
  });
  const task = createTask(owner, undefined, (status, result) => {
    stopTimer();
    engine.onDispose.delete(onDispose);
    if (status === 'errored' && !isOwnersError(owner, result)) reportOfRun(run, result, 'handler');
    onEnded?.();
    copy.cleaning--;
    detachAllIfClosed(copy);
    addWork(engine, -1);
  });
  copy.cleaning++;
  addWork(engine, 1);
  engine.onDispose.add(onDispose);

  const start = (): void => startTask(task, code);
  if (engine.tracing) engine.tracing.resume(run, start);
  else start();
  if (engine.disposed) onDispose();
}

/**
 * Runs `task` once when the caller's task ends in any way, last registered first. Its context can
 * act and wait even after an abort, for `timeout` ms (10,000). Returns what withdraws it.
 */
export function cleanUp<Context extends FlowContext>(
  context: Context,
  task: FlowTask<Uninferred<Context>>,
  { timeout = 10_000 }: { readonly timeout?: number } = {},
): () => void {
  const owner = liveTaskOf(context, 'cleanUp');
  expectTask(task, owner, 'cleanUp');
  expectTime(timeout, owner.run.copy.config.id, 'timeout');
  const start = (onEnded?: () => void): void => runCleanUp(owner, task as Code, timeout, onEnded);

  const cleanUps = (branchOf(owner).cleanUps ??= new Set<CleanUp>());
  if (owner.abortReason) start();
  else cleanUps.add(start);
  return () => void cleanUps.delete(start);
}
