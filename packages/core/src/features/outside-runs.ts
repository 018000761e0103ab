import { withoutUndefined } from '../engine/records.ts';
import { describe } from '../engine/run.ts';
import { placeOf } from '../runtime/runtime.ts';
import type { RunStatus } from '../types/records.ts';
import type { Clock, Runtime } from '../types/runtime.ts';

export function clockOf(runtime: Runtime): Clock {
  return placeOf(runtime).root.clock;
}

/** Shows work that is no trigger's in the inspector. Returns the function that writes its record. */
export function beginOutsideRun(
  runtime: Runtime,
  name: string,
  payload: unknown,
): (status: RunStatus, reason?: string, error?: unknown) => void {
  const { root } = placeOf(runtime);
  const runId = `${++root.runCount}`;
  const startedAt = root.clock.now();
  return (status, reason, error) =>
    root.inspector?.record(
      withoutUndefined({
        triggerId: name,
        runId,
        eventName: name,
        status,
        startedAt,
        durationMs: root.clock.now() - startedAt,
        executedActions: [],
        snapshotKeys: [],
        reason: status === 'errored' ? describe(error) : reason,
        error,
        payload,
      }),
    );
}
