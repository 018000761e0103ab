// What the testing kit's `explore` needs to tell the story of an order.
import { acting } from '../engine/acting.ts';
import { lanesOf } from '../engine/lanes.ts';
import { itemsOf } from '../engine/list.ts';
import { ANY_EVENT } from '../engine/routes.ts';
import type { Run, Task, WaitKind, Warnings } from '../engine/state.ts';
import type { TaskBranch } from '../flow/branch.ts';
import { placeOf } from '../runtime/runtime.ts';
import type { Runtime } from '../types/runtime.ts';
import { copiesOf } from './devtools.ts';

/** What a run in flight waits for, with all its tasks. */
export interface RunWaits {
  readonly runId: string;
  readonly kinds: readonly WaitKind[];
  /** The events that its waits and inboxes hear. */
  readonly eventNames: readonly string[];
}

function runsInFlight(runtime: Runtime): Run[] {
  return copiesOf(runtime).flatMap((copy) =>
    lanesOf(copy).flatMap((lane) => itemsOf(lane.running)),
  );
}

function tasksOf(run: Run): Task[] {
  const tasks: Task[] = [run];
  for (const { branch } of tasks) {
    for (const child of itemsOf((branch as TaskBranch | undefined)?.children))
      tasks.push(child.task);
  }
  return tasks;
}

function eventsHeardBy(run: Run): string[] {
  return [...run.copy.place.routes]
    .filter(
      ([name, { here }]) => name !== ANY_EVENT && [...here].some(({ task }) => task?.run === run),
    )
    .map(([name]) => name);
}

export function describeWaits(runtime: Runtime): RunWaits[] {
  return runsInFlight(runtime).map((run) => {
    const kinds = tasksOf(run).flatMap(({ details }) =>
      itemsOf(details?.waits).map(({ kind }) => kind),
    );
    return { runId: `${run.id}`, kinds, eventNames: kinds.length ? eventsHeardBy(run) : [] };
  });
}

/** The run whose code is on the stack or, after an `await`, the one in flight that has this signal. */
export function runIdBehind(runtime: Runtime, signal: AbortSignal | undefined): string | undefined {
  const hasSignal = (run: Run): boolean =>
    tasksOf(run).some(({ details }) => details?.controller?.signal === signal);
  const isOurs = acting?.run.copy.engine === placeOf(runtime).engine;
  const run = isOurs ? acting!.run : signal && runsInFlight(runtime).find(hasSignal);
  return run && `${run.id}`;
}

/** The runtimes that its result is called with give each warning once between them. */
export function createWarningSharer(): (runtime: Runtime) => void {
  let shared: Warnings | undefined;
  return (runtime) => {
    const { engine } = placeOf(runtime);
    engine.warn = shared ??= engine.warn;
  };
}
