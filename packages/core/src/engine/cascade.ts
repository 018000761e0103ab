import { log, notify, originOf, report, reporting, triggerError } from './errors.ts';
import type { Cause, Fire, Run } from './state.ts';

/** A fire made inside a handler deepens its chain; one made after an `await` is a new link. */
export function causeOf(parent: Run, now: number): Cause {
  const inHandler = parent.inHandler || parent.phase === 'waiting';
  const earlier = parent.fire.trace?.cause;
  return {
    parentRunId: `${parent.id}`,
    parentTriggerId: parent.copy.config.id,
    depth: inHandler ? (earlier?.depth ?? 0) + 1 : 0,
    parent: inHandler ? parent : undefined,
    fromOnError: reporting > 0,
    links: (earlier?.links ?? 0) + (inHandler ? 0 : 1),
    since: earlier?.since ?? now,
  };
}

/** Whether this copy is already in the run's chain for the same event and key. */
export function closesCycle(run: Run, keyOf: (run: Run) => unknown): boolean {
  let ancestor: Run | undefined = run;
  while ((ancestor = ancestor.fire.trace?.cause?.parent)) {
    const same = ancestor.copy === run.copy && ancestor.fire.name === run.fire.name;
    if (same && ancestor.details?.key === keyOf(run)) return true;
  }
  return false;
}

/** Reports a fire that broke a cascade limit, and returns the skip reason. */
export function refuseCascade(fire: Fire, kind: 'overflow' | 'cycle'): string {
  const { parent, parentRunId, parentTriggerId, depth, fromOnError } = fire.trace!.cause!;
  notify(parent!, 'onCascade', {
    parentTriggerId,
    parentRunId,
    newEventName: fire.name,
    cascadeDepth: depth,
    kind,
  });
  const limit = kind === 'cycle' ? 'give the trigger a key' : 'raise maxCascadeDepth';
  const problem = `cascade ${kind} on "${fire.name}" at depth ${depth}. Break the chain or ${limit}`;
  const error = triggerError(parentTriggerId, problem);
  const info = { ...originOf(parent!), eventName: fire.name, source: 'cascade' } as const;
  // Telling onError that its own event was refused would start the loop anew.
  if (fromOnError) log(error, info);
  else report(fire.place.root, error, info);
  return `cascade-${kind}`;
}
