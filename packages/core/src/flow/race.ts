import { inMicrotask } from '../engine/promises.ts';
import { reportOfRun } from '../engine/run.ts';
import type { Task } from '../engine/state.ts';
import { abort } from '../engine/task.ts';
import { hasTurn, inheritTurn } from '../engine/turns.ts';
import { rejectWait, resolveWait, startWait } from '../engine/waits.ts';
import type { FlowContext, FlowTasks, WinnerOf } from '../types/flow.ts';
import type { Uninferred } from '../types/uninferred.ts';
import { expectArgument, expectTask, parentTaskOf } from './arguments.ts';
import { branchOf } from './branch.ts';
import { createChild, startTask, type Code } from './children.ts';
import { hasFreshLoan, loansWithin, passLoans } from './loans.ts';

interface Finish {
  readonly index: number;
  readonly threw: boolean;
  readonly result: unknown;
}

/** A task that has just been given an event may be about to settle too, which would be a tie. */
function isStirring(task: Task): boolean {
  return hasTurn(task) || hasFreshLoan(task);
}

/**
 * Gives the name and value of the first task to settle, or rejects if that one fails. A tie goes to
 * the first key. The others are aborted before the caller resumes.
 */
export function race<Context extends FlowContext, Tasks extends FlowTasks<Uninferred<Context>>>(
  context: Context,
  tasks: Tasks,
): Promise<WinnerOf<Tasks>> {
  const parent = parentTaskOf(context, 'race');
  const names = tasks && !Array.isArray(tasks) ? Object.keys(tasks) : [];
  expectArgument(names.length, parent, 'race', 'given an object of one or more tasks, by name');
  const codes: Code[] = Object.values(tasks);
  for (const code of codes) expectTask(code, parent, 'race');

  return startWait(parent, 'race', (wait) => {
    let leader: Finish | undefined;
    let stage: 'starting' | 'open' | 'decided' = 'starting';

    function discard({ threw, result }: Finish): void {
      if (threw) reportOfRun(parent.run, result, 'handler');
    }

    function decide(): void {
      const { index, threw, result } = leader!;
      if (children.some((child, at) => at < index && isStirring(child))) return inMicrotask(decide);
      stage = 'decided';
      const losers = children.filter((_, at) => at !== index);
      const unused = losers.flatMap((loser) => loansWithin(branchOf(loser)));
      for (const loser of losers) abort(loser, 'cancelled');
      for (const loan of unused) loan.giveBack();
      passLoans(children[index]!, parent);

      if (!threw) resolveWait(wait, { name: names[index], value: result });
      else if (!rejectWait(wait, result)) discard(leader!);
      inheritTurn(parent);
    }

    function onFinish(finish: Finish): void {
      // So that it does not beat an earlier task whose promise has already settled.
      if (stage === 'starting') return inMicrotask(() => onFinish(finish));
      const earlier = leader;
      if (stage === 'decided' || (earlier && earlier.index < finish.index)) return discard(finish);
      leader = finish;
      if (earlier) discard(earlier);
      else decide();
    }

    const children = codes.map((_, index) =>
      createChild(parent, (status, result) => {
        if (status !== 'aborted') onFinish({ index, threw: status === 'errored', result });
      }),
    );
    children.forEach((child, index) => child.abortReason ?? startTask(child, codes[index]!));
    stage = 'open';
  });
}
