// A run's tasks, and what each waits for.
import { itemsOf } from '../engine/list.ts';
import { ANY_EVENT } from '../engine/routes.ts';
import type { Run, Task, WaitKind } from '../engine/state.ts';
import type { TaskBranch } from '../flow/branch.ts';

export interface TaskView {
  /** The function that it runs. A handler has none here. */
  readonly fn: ((context: never) => unknown) | undefined;
  /** Its open waits. With none, it awaits a promise that the engine knows nothing of. */
  readonly kinds: readonly WaitKind[];
  /** The events that those waits are for. None of them is for a predicate. */
  readonly eventNames: readonly string[];
  /** Its function has returned, and it only waits for its tasks. */
  readonly hasReturned: boolean;
  readonly subtasks: readonly TaskView[];
}

function childrenOf({ branch }: Task): Task[] {
  return itemsOf((branch as TaskBranch | undefined)?.children).map(({ task }) => task);
}

/** The run's handler, and every task below it. */
export function tasksOf(run: Run): Task[] {
  const tasks: Task[] = [run];
  for (const task of tasks) for (const child of childrenOf(task)) tasks.push(child);
  return tasks;
}

function eventsHeardBy(owner: Task): string[] {
  return [...owner.run.copy.place.routes]
    .filter(
      ([name, { here }]) => name !== ANY_EVENT && [...here].some(({ task }) => task === owner),
    )
    .map(([name]) => name);
}

/** A task may take from an inbox that one above it has opened. */
function eventsAwaitedBy(task: Task | undefined): string[] {
  if (!task) return [];
  const names = eventsHeardBy(task);
  return names.length ? names : eventsAwaitedBy(task.branch?.standIn);
}

/** Each task shows at most `most` of its children. */
export function describeTask(task: Task, most = Infinity): TaskView {
  const kinds = itemsOf(task.details?.waits).map(({ kind }) => kind);
  const isListening = kinds.includes('waitFor') || kinds.includes('take');
  return {
    fn: (task.branch as TaskBranch | undefined)?.startedWith,
    kinds,
    eventNames: isListening ? eventsAwaitedBy(task) : [],
    hasReturned: !!task.details?.hasNoCodeLeft && !kinds.length,
    subtasks: childrenOf(task)
      .slice(0, most)
      .map((child) => describeTask(child, most)),
  };
}
