// What the testing kit's `explore` needs to tell the story of an order.
import { acting } from '../engine/acting.ts';
import { lanesOf } from '../engine/lanes.ts';
import { itemsOf } from '../engine/list.ts';
import type { Run, Warnings } from '../engine/state.ts';
import { placeOf } from '../runtime/runtime.ts';
import type { Runtime } from '../types/runtime.ts';
import { copiesOf } from './devtools.ts';
import { describeTask, tasksOf, type TaskView } from './tasks.ts';

function runsInFlight(runtime: Runtime): Run[] {
  return copiesOf(runtime).flatMap((copy) =>
    lanesOf(copy).flatMap((lane) => itemsOf(lane.running)),
  );
}

/** The runs in flight, each with its tasks. */
export function describeWaits(runtime: Runtime): { runId: string; tasks: TaskView }[] {
  return runsInFlight(runtime).map((run) => ({ runId: `${run.id}`, tasks: describeTask(run) }));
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
