import { reportOfRun } from '../engine/run.ts';
import type { Task } from '../engine/state.ts';
import { abort } from '../engine/task.ts';
import { inheritTurn } from '../engine/turns.ts';
import { rejectWait, resolveWait, startWait } from '../engine/waits.ts';
import type { FlowContext, FlowTask, FlowTasks, ValuesOf } from '../types/flow.ts';
import type { Uninferred } from '../types/uninferred.ts';
import { expectArgument, expectTask, parentTaskOf } from './arguments.ts';
import { branchOf } from './branch.ts';
import { createChild, startTask, type Code } from './children.ts';
import { passLoans } from './loans.ts';

/**
 * Runs a list or a record of tasks, at most `parallel` at once, and gives their values in the same
 * shape. The first failure aborts the rest, starts no more, and rejects.
 */
export function all<
  Context extends FlowContext,
  const Tasks extends readonly FlowTask<Uninferred<Context>>[] | FlowTasks<Uninferred<Context>>,
>(
  context: Context,
  tasks: Tasks,
  options?: { readonly parallel?: number },
): Promise<ValuesOf<Tasks>> {
  const parent = parentTaskOf(context, 'all');
  const parallel = options?.parallel ?? Infinity;
  const isList = Array.isArray(tasks);
  const isRecord =
    tasks && typeof tasks === 'object' && !(Symbol.iterator in tasks || 'then' in tasks);
  expectArgument(isList || isRecord, parent, 'all', 'given an array or an object of tasks');
  expectArgument(parallel >= 1, parent, 'parallel', '1 or more');
  const codes: Code[] = isList ? [...tasks] : Object.values(tasks);
  const names = isList ? undefined : Object.keys(tasks);
  for (const code of codes) expectTask(code, parent, 'all');

  return startWait(parent, 'all', (wait) => {
    const children: Task[] = [];
    const values: unknown[] = codes.map(() => undefined);
    let running = 0;
    let isStarting = false;
    let failed: Task | undefined;

    /** Returns whether this is the task that failed first. */
    function stopFor(child: Task): boolean {
      if (failed) return failed === child;
      failed = child;
      for (const other of children) if (other !== child) abort(other, 'cancelled');
      return true;
    }

    function onFailure(child: Task, error: unknown): void {
      if (stopFor(child) && rejectWait(wait, error)) inheritTurn(parent);
      else reportOfRun(parent.run, error, 'handler');
    }

    function startNext(): void {
      const index = children.length;
      const child: Task = createChild(parent, (status, result) => {
        running--;
        if (status === 'errored') onFailure(child, result);
        if (status !== 'fired') return;
        values[index] = result;
        passLoans(child, parent);
        if (!isStarting) proceed();
      });
      branchOf(child).onSlowFailure = () => stopFor(child);
      children.push(child);
      running++;
      startTask(child, codes[index]!);
    }

    /** A loop, not recursion: any number of tasks may end at once. */
    function proceed(): void {
      const goesOn = (): boolean => !failed && !parent.abortReason;
      isStarting = true;
      while (goesOn() && children.length < codes.length && running + 1 <= parallel) startNext();
      isStarting = false;
      if (running || !goesOn()) return;
      resolveWait(
        wait,
        names ? Object.fromEntries(names.map((name, at) => [name, values[at]])) : values,
      );
      inheritTurn(parent);
    }

    proceed();
  });
}
