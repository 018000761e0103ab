import { createContext } from '../context/context.ts';
import { append } from '../engine/list.ts';
import type { Task } from '../engine/state.ts';
import { execute } from '../engine/task.ts';
import type { RunStatus } from '../types/records.ts';
import { branchOf, TaskBranch } from './branch.ts';

/** Hears how a task ended: with its value, its error or its abort reason. */
export type OnOutcome = (status: RunStatus, result: unknown) => void;

export type Code = (context: never) => unknown;

let lastTaskId = 0;

/** A task of the same run as `owner`, and a child of `parent` if there is one. */
export function createTask(
  owner: Task,
  parent: TaskBranch | undefined,
  onOutcome: OnOutcome,
): Task {
  const task: Task = {
    run: owner.run,
    id: --lastTaskId,
    phase: 'running',
    abortReason: undefined,
    isDone: false,
    turn: 0,
    details: undefined,
    branch: undefined,
    onOutcome: (_, status, result) => onOutcome(status, result),
  };
  const branch = (task.branch = new TaskBranch(task, owner, parent));
  if (parent) append(parent.children, branch);
  return task;
}

/** Unless it is in the `background`, its parent does not end before it. */
export function createChild(parent: Task, onOutcome: OnOutcome, background = false): Task {
  const branch = branchOf(parent);
  if (!background) branch.foreground++;
  return createTask(parent, branch, (status, result) => {
    onOutcome(status, result);
    if (!background) branch.foreground--;
    branch.advance();
  });
}

export function startTask(task: Task, code: Code): void {
  const { event, conditions } = task.run.context!;
  branchOf(task).startedWith = code;
  execute(task, code, createContext(task, event, conditions) as never);
}
